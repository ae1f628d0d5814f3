import type { Refusal } from './refusal.ts';
import type { Subject } from './table.ts';

/** A member of a flag. One whose value is `null` has no bits, and can only stand alone. */
export interface Bitwise {
  readonly value: unknown;
}

/** What the text of a flag is read against. Value flags and object flags each make one. */
export interface FlagTable<Member extends Bitwise> extends Subject {
  /** Every bit that any member has. */
  readonly mask: bigint;
  /** The member that has exactly this name. */
  named(name: string): Member | undefined;
  /** As `readMember`. */
  find(text: string, reach?: 'label'): Member | Refusal | undefined;
  /** Whether these bits, just as they are, make a value of the flag. */
  isValue(bits: bigint): boolean;
}

/** A member, bits that no boundary has seen yet, or why the text is neither. */
export type FlagReading<Member> = Member | bigint | Refusal;
