import type { Row } from '@pyenum/internal/choices/row';

/** The value of a flag. One flag has only numbers or only bigints. */
export type Bits = number | bigint;

/** A member's name and its value. */
export type Entry = readonly [name: string, value: unknown];

/**
 * What every function reads of an enum. A value enum holds its own under `VALUE_TABLE`, where other
 * releases read it too: a key may be added, but never dropped or given another meaning.
 */
export interface Table {
  /** An object that no function here defined has none. */
  readonly name?: string | undefined;
  /** The value under every name, aliases included, in order. */
  readonly members: ReadonlyMap<string, unknown>;
  /** The first name of each value, in order. Those of a flag are its single bits. */
  readonly names: ReadonlyMap<unknown, string>;
  /** The labels that were written, by value. */
  readonly labels?: ReadonlyMap<unknown, string> | undefined;
  readonly flag?: FlagTable | undefined;
}

/** What a flag adds to its table. */
export interface FlagTable {
  /** Every bit that a member has. It is a bigint if the flag's values are. */
  readonly mask: Bits;
  /** The first name of each member's value, zero and masks included. */
  readonly named: Table['names'];
  /** The name of a value within the mask. The flag brings it, so that other programs do not ship it. */
  nameOf(value: Bits): string;
  /** What `choices` must offer to hold a `current` value. It is here for the same reason. */
  rowsOf(current: unknown): Row[];
}

/** The first name of each value. */
export function firstNames(members: Table['members']): Map<unknown, string> {
  const names = new Map<unknown, string>();
  for (const [name, value] of members) if (!names.has(value)) names.set(value, name);
  return names;
}
