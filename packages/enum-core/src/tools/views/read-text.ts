import { ValueError } from '@pyenum/builtins';
import { REFUSED } from '@pyenum/internal/brands';
import { isMember } from '../../member/guards.ts';
import type { AnyMember } from '../../types/member.ts';
import { bitsIn, builtIns } from './scope.ts';

/** `type.parse(text)`: the `parse` of a user's base class if it has one, else the built-in one. */
export function parseAs(type: object, text: unknown): unknown {
  const statics = builtIns(type);
  const { parse } = type as { parse?: unknown };
  const isHidden = typeof parse !== 'function' || statics.members.has('parse');
  return isHidden ? statics.parse(text) : parse.call(type, text);
}

/** Whether an error of `parse` says no more than that the text is nobody's. */
export function isMiss(error: unknown): boolean {
  return error instanceof ValueError && !(REFUSED in error);
}

/** The flag with the bits of all the items of a list. `parse` reads each, and then their bits. */
export function parseEach(items: readonly unknown[], parse: (item: unknown) => unknown): unknown {
  const flags = [...new Set(items)].map((item) => parse(item));
  if (flags.length === 1) return flags[0];
  // An ejected integer or a member without bits cannot be one part of several.
  const combine = flags.every((flag) => isMember(flag) && flag.value !== null);
  return combine ? parse(bitsIn(flags as AnyMember[])) : undefined;
}
