import type { KindContext, KindHooks } from '@pyenum/enum-core';
import { isPlainObject } from '@pyenum/internal/objects';
import * as fail from '../messages.ts';
import type { MethodTraits } from '../types/method.ts';
import type { Method } from './member.ts';

// A token of RFC 9110, which is all that a request line may start with.
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const TRAITS = ['isSafe', 'isIdempotent'] as const;
const SHAPE = '[value, description, { isSafe?, isIdempotent? }?]';

const isTrait = ([key, value]: [string, unknown]): boolean =>
  TRAITS.some((trait) => trait === key) && (value === undefined || typeof value === 'boolean');

const areTraits = (given: unknown): given is MethodTraits =>
  isPlainObject(given) && Object.entries(given).every(isTrait);

/** All that makes a `StrEnum` one of methods. */
export function methodHooks({ name: owner }: KindContext, inherited: KindHooks): KindHooks {
  return {
    value(args, name) {
      const value = inherited.value?.(args, name) as string;
      if (!TOKEN.test(value)) throw fail.badToken(owner, name, value);
      return value;
    },
    place(member, twin, args): undefined {
      const { name, isSafe, isIdempotent } = member as Method;
      const [, description, traits = {}] = args;
      if (typeof description !== 'string' || !areTraits(traits) || args.length > 3) {
        throw fail.badEntry(owner, name, SHAPE, args);
      }
      if (isSafe && !isIdempotent) throw fail.safeButNotIdempotent(owner, name);
      const held = twin as Method | undefined;
      const other = held && TRAITS.find((key) => (traits[key] ?? held[key]) !== held[key]);
      if (other) throw fail.methodInUse(owner, name, held, other);
    },
  };
}
