import type { KeepsAlias } from './keeps-alias.ts';

/** What an enum, or a view of one, tells the compiler of its members. */
type WithMembers = { readonly prototype: { readonly name: unknown; readonly value: unknown } };

/**
 * The value of any member of an enum: a key for a `Record`, or a subject for an exhaustive `switch`.
 *
 * @example
 * type ModeValue = ValueOf<typeof Mode>; // 'fast' | 'safe'
 */
export type ValueOf<Type extends WithMembers> = Type['prototype']['value'] &
  KeepsAlias<Type['prototype']['value']>;

/**
 * The name of any member of an enum. An `aliasOf` is left out, as no member's `name` is one. Names
 * that repeat a value are all kept: the compiler cannot see which of them comes first.
 *
 * @example
 * type ModeName = NameOf<typeof Mode>; // 'FAST' | 'SAFE'
 */
export type NameOf<Type extends Iterable<{ readonly name: unknown }>> = (Type extends Iterable<{
  readonly name: infer Name;
}>
  ? Name
  : never) & {};
