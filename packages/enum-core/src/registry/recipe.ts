// What an enum was made from. It is kept, as `extendEnum` and `mergeEnums` go on from it.
import type { Unchecked } from '@pyenum/internal/objects';
import type { AnyMember } from '../types/member.ts';

/** An `order` given as a function. */
export type SortKey = (member: AnyMember) => unknown;

/** An enum's options once they are checked, with its kind's own among them. */
export interface Options extends Unchecked {
  start?: unknown;
  init?: readonly string[];
  order?: readonly string[] | SortKey;
  ignore?: readonly string[];
  missing?: (value: unknown) => unknown;
  missingFromName?: (name: string) => unknown;
  generateNextValue?: (name: string, start: unknown, count: number, last: unknown[]) => unknown;
  toValue?: (...args: unknown[]) => unknown;
}

/** A name and what the source gives for it, which is `undefined` for a bare name. */
export type Entry = readonly [name: string, given: unknown];

/** An entry on its way to being a member. Each `auto()` in it has its value. */
export interface Draft {
  readonly name: string;
  /** The names in an `aliasOf`. */
  readonly targets?: readonly string[];
  readonly args: readonly unknown[];
  /** The entry as one value. */
  readonly whole?: unknown;
  /** The value, where `init` names it or it is generated. */
  readonly chosen?: unknown;
  /** The final value, once it is known. */
  value?: unknown;
}
