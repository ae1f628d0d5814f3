import type { AnyMember } from '@pyenum/enum-core';
import type { Space } from './space.ts';

/** What the operations need of one flag. Every cell has one shape, which keeps them fast. */
export interface Cell {
  readonly space: Space;
  /** The value if it fits 31 bits, where JavaScript's operators are exact, and otherwise -1. */
  readonly bits: number;
  /** The value's lowest 31 bits. */
  readonly low: number;
  /** Its next 31 bits, or -1 if it has more. */
  readonly high: number;
  /** The part of the pool that must live for as long as this combination does. */
  bucket: object | undefined;
}

/** A member or a combination, as the machinery sees it. */
export interface Flagged extends AnyMember {
  /** `null` is allowed for a member that takes part in no operation, as `None` is in Python. */
  readonly value: number | bigint | null;
  /** A plain name is the fastest key to read across classes (benchmark `flag or, has`). */
  readonly _cell_: Cell;
}

/** Gives a new member or combination its cell. */
export function attachCell(member: AnyMember, space: Space): Flagged {
  const { value } = member as Flagged;
  const whole = bitsOf(member);
  const low = Number(whole & 0x7fffffffn) | 0;
  const high = value === null || whole >> 62n ? -1 : Number(whole >> 31n) | 0;
  const cell: Cell = { space, bits: high ? -1 : low, low, high, bucket: undefined };
  return Object.defineProperty(member, '_cell_', { value: cell }) as Flagged;
}

/** The value of a member or combination as a bigint. */
export function bitsOf(member: AnyMember): bigint {
  return BigInt((member as Flagged).value ?? 0);
}
