import type { AnyMember } from '@pyenum/enum-core';
import { bitsOf } from './cell.ts';
import { MAX_WIDTH } from './integer.ts';
import * as fail from './messages.ts';
import { lookup } from './resolve.ts';
import type { Space } from './space.ts';

type Find = (text: string, required?: boolean) => AnyMember | undefined;

const INTEGER = /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;

/** Reads names and integers joined by `|`, `,` or `+`, after the flag's name or not. */
export function parseFlags(space: Space, text: string, find: Find): unknown {
  const { name } = space.context;
  const trimmed = text.trim();
  const prefix = trimmed.slice(0, name.length).toLowerCase() === name.toLowerCase();
  const call = prefix && /^\((\w+)\)$/.exec(trimmed.slice(name.length))?.[1];

  // A name may hold a separator, so each piece is tried whole before it is split further.
  const read = (piece: string, [separator, ...finer]: string[]): bigint => {
    const member = find(piece);
    if (member) return bitsOf(member);
    const word = piece.trim();
    if (!word) throw fail.emptyPart(name, text);
    if (INTEGER.test(word)) return readInteger(name, word);
    if (!separator) return bitsOf(find(word, true) as AnyMember);
    let bits = 0n;
    for (const part of new Set(word.split(separator))) bits |= read(part, finer);
    return bits;
  };
  return find(text) ?? lookup(space, trimmed ? read(call || trimmed, ['|', ',', '+']) : 0n);
}

function readInteger(owner: string, text: string): bigint {
  // Even in binary this is too long, and reading a million digits would take a while.
  if (text.replace(/^(0[box])?0*/i, '').length > MAX_WIDTH) throw fail.tooWide(owner);
  return BigInt(text);
}
