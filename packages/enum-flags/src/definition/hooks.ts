import {
  type AnyMember,
  isMember,
  type KindContext,
  type KindHooks,
  staticsOf,
} from '@pyenum/enum-core';
import { OWNER } from '@pyenum/internal/brands';
import { isIterable } from '@pyenum/internal/objects';
import { lookup, recall, resolve } from '../combinations/from-integer.ts';
import { type Boundary, type Flagged, Space, spaces } from '../combinations/space.ts';
import { isOneBit } from '../integers/arithmetic.ts';
import { operandBits, operate } from '../member/operand.ts';
import { badOption, notAnInteger } from '../messages.ts';
import { parseList, parseText } from '../text/parse.ts';
import { viewHook } from '../views/view-hook.ts';
import { inSchema, jsonSchema } from './json-schema.ts';
import { valueHooks } from './values.ts';
import { verifyFlags } from './verify.ts';

const BOUNDARIES: readonly unknown[] = ['strict', 'conform', 'eject', 'keep'];

const bitsOf = (flag: AnyMember): bigint => operandBits(flag as Flagged, '|', flag);

// Text and flags are iterable too.
const isList = (given: unknown): given is Iterable<unknown> =>
  typeof given !== 'string' && !isMember(given) && isIterable(given);

/** All that makes an enum a flag. */
export function flagHooks(context: KindContext): KindHooks {
  const { name, type, options } = context;
  const { boundary: given = 'strict', bigint = false } = options;
  const boundary = isMember(given) ? given.value : given;
  if (!BOUNDARIES.includes(boundary)) {
    throw badOption(name, 'boundary', 'STRICT, CONFORM, EJECT or KEEP', given);
  }
  if (typeof bigint !== 'boolean') throw badOption(name, 'bigint', 'a boolean', bigint);
  const space = new Space(context, boundary as Boundary, operate);
  const fromName = (key: unknown): Flagged => staticsOf(type).fromName(key as string) as Flagged;
  spaces.set(type, space);
  return {
    ...valueHooks(space),
    combine: (members) => space.make(members.reduce((all, flag) => all | bitsOf(flag), 0n)),
    place(member) {
      const isNull = member.value === null;
      if (isNull && space.takesIntegers) throw notAnInteger(`${name}.${member.name}`, null);
      return { listed: isOneBit(BigInt((member as Flagged).value ?? 0)) };
    },
    commit(names) {
      for (const key of names) if (fromName(key).name === key) space.admit(fromName(key));
      space.clearFront();
    },
    recall: (value) => recall(space, value),
    resolve: (value, purpose) => resolve(space, value, purpose === 'error'),
    parse: (text, find) => parseText(space, text, find),
    parseOther: (value, parse) => parseList(space, value, parse),
    verify: (check) => verifyFlags(space, check),
    jsonSchema: (side, values = []) => jsonSchema(space, side === 'input', values),
    inSchema,
    view: viewHook(space),
    statics: {
      of(...given: unknown[]) {
        let bits = 0n;
        for (const each of given) {
          for (const item of (isList(each) ? each : [each]) as Flagged[]) {
            bits |= bitsOf(item?.[OWNER] === type ? item : fromName(item));
          }
        }
        return lookup(space, bits);
      },
      get none() {
        return lookup(space, 0n);
      },
      get all() {
        return lookup(space, space.mask);
      },
    },
  };
}
