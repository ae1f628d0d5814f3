// What is known of an enum that somebody has written out in TypeScript.

import type { Primitive } from '../../model/model.ts';
import { literal } from '../../print/literals.ts';
import { lookupKey } from '../member-drift.ts';

/** Text that two values share just when they are equal. A number equals the bigint of its value. */
export const valueText = (value: Primitive): string =>
  lookupKey(literal(Number.isInteger(value) ? BigInt(value as number) : value));

export interface CopiedMember {
  /** Absent in an array or a union. */
  readonly name: string | undefined;
  /** Its `valueText`, or `undefined` if the file alone does not tell the value. */
  readonly value: string | undefined;
  /** Its offsets in the file, by which a comment finds it. */
  readonly start: number;
  readonly end: number;
  isIgnored?: boolean;
}

/** What a `// pyenum:` comment says that a copy is a copy of. */
export interface Claim {
  readonly origin: string;
  readonly isSubset: boolean;
  readonly line: number;
}

export interface Copy {
  /** The file as a message shows it. */
  readonly file: string;
  readonly line: number;
  readonly name: string;
  readonly members: readonly CopiedMember[];
  /** Whether its type takes other values too, as `'a' | (string & {})` does. */
  readonly isOpen: boolean;
  readonly claim: Claim | undefined;
}
