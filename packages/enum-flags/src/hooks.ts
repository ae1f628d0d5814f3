import {
  type AnyMember,
  isMember,
  type KindContext,
  type KindHooks,
  staticsOf,
} from '@pyenum/enum-core';
import { bitsOf, type Flagged } from './cell.ts';
import { isOneBit } from './integer.ts';
import { badOption, notAnInteger } from './messages.ts';
import { operandBits } from './operand.ts';
import { parseFlags } from './parse.ts';
import { lookup, resolve } from './resolve.ts';
import { jsonSchema } from './schema.ts';
import { type Boundary, Space, spaces } from './space.ts';
import { valueHooks } from './values.ts';
import { verifyFlags } from './verify.ts';

const BOUNDARIES: readonly unknown[] = ['strict', 'conform', 'eject', 'keep'];

const union = (members: readonly AnyMember[]): bigint =>
  (members as Flagged[]).reduce((bits, member) => bits | operandBits(member, member, '|'), 0n);

/** All that makes an enum a flag. */
export function flagHooks(context: KindContext): KindHooks {
  const { name, type, options } = context;
  const { boundary: given = 'strict', bigint = false } = options;
  const boundary = isMember(given) ? given.value : given;
  if (!BOUNDARIES.includes(boundary)) {
    throw badOption(name, 'boundary', 'STRICT, CONFORM, EJECT or KEEP', given);
  }
  if (typeof bigint !== 'boolean') throw badOption(name, 'bigint', 'a boolean', bigint);
  const space = new Space(context, boundary as Boundary);
  const fromName = (key: string): Flagged => staticsOf(type).fromName(key) as Flagged;
  spaces.set(type, space);
  return {
    ...valueHooks(space),
    combine: (members) => space.create(union(members)),
    place(member) {
      const isNull = member.value === null;
      if (isNull && space.takesIntegers) throw notAnInteger(`${name}.${member.name}`, null);
      return { listed: isOneBit(bitsOf(member)) };
    },
    commit: (names) => space.add(names.filter((key) => fromName(key).name === key).map(fromName)),
    resolve: (value, purpose) => resolve(space, value, purpose === 'error'),
    parse: (text, find) => parseFlags(space, text, find),
    verify: (check) => verifyFlags(space, check),
    jsonSchema: () => jsonSchema(space),
    statics: {
      of: (...names: string[]) => lookup(space, union(names.map(fromName))),
      get none() {
        return space.flagFor(0n);
      },
      get all() {
        return space.flagFor(space.mask);
      },
    },
  };
}
