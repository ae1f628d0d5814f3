import { type AnyMember, isMember, staticsOf } from '@pyenum/enum-core';
import { compose } from '@pyenum/internal/compose';
import { bitsOf } from './cell.ts';
import { MAX_WIDTH } from './integer.ts';
import * as fail from './messages.ts';
import { lookup, resolve } from './resolve.ts';
import type { Space } from './space.ts';

type Find = (text: string, required?: boolean) => AnyMember | undefined;

const INTEGER = /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;

/** Reads names and integers joined by `|`, `,` or `+`, after the flag's name or not. */
export function parseFlags(space: Space, text: string, find: Find): unknown {
  const { name, type } = space.context;
  const { members } = staticsOf(type);
  const trimmed = text.trim();
  if (!trimmed) return find(text) ?? lookup(space, 0n);
  const readInteger = integerReader(name, text);

  const [, callee, argument = ''] = /^([^(]*)\((\w+)\)$/.exec(trimmed) ?? [];
  const isCall = compose(callee?.toLowerCase() ?? '') === compose(name.toLowerCase());
  if (isCall && INTEGER.test(argument)) return lookup(space, readInteger(argument));

  // A value's text comes before a name that looks like it, as `8` does `_8`.
  if (/^(?:0|[1-9]\d*)$/.test(trimmed)) {
    const bits = readInteger(trimmed);
    const flag = resolve(space, bits, false);
    if (isMember(flag) && bitsOf(flag) === bits) return flag;
  }

  // A name may hold a separator, so each piece is tried whole before it is split further.
  const read = (piece: string, [separator, ...finer]: string[]): bigint => {
    const word = piece.trim();
    const isInteger = INTEGER.test(word);
    const member = members.get(piece) ?? (isInteger ? members.get(word) : find(piece));
    if (member?.value === null) throw fail.nullPart(name, text, member);
    if (member) return bitsOf(member);
    if (!word) throw fail.emptyPart(name, text);
    if (isInteger) return readInteger(word);
    if (!separator) return bitsOf(find(word, true) as AnyMember);
    let bits = 0n;
    for (const part of new Set(word.split(separator))) bits |= read(part, finer);
    return bits;
  };
  return find(text) ?? lookup(space, read(trimmed, ['|', ',', '+']));
}

/** Makes the reader of the integers in one text. */
function integerReader(owner: string, text: string): (word: string) => bigint {
  const hasThousands = /\d,0\d\d/.test(text);
  return (word) => {
    // Even in binary this is too long, and reading a million digits would take a while.
    if (word.replace(/^(0[box])?0*/i, '').length > MAX_WIDTH) throw fail.tooWide(owner);
    const bits = BigInt(word);
    // `0755` may be octal, and `1,000` one number: a wrong guess would set the wrong bits.
    if (/^0\d/.test(word) && (bits > 7n || hasThousands)) throw fail.leadingZero(owner, text, word);
    return bits;
  };
}
