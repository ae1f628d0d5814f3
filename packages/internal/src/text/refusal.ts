import { REFUSED } from '../brands.ts';
import { clip } from '../clip.ts';
import type { Subject } from './table.ts';

/** The reader's answer for text that finds no member, or more than one. */
export class Refusal {
  /** The text, or the part of it that is at fault. */
  declare readonly text: unknown;
  /** What is wrong with it. Text that is merely nobody's has no cause. */
  declare readonly cause: string | undefined;
  declare readonly ambiguous: boolean | undefined;

  constructor(text: unknown, cause?: string, ambiguous?: boolean) {
    this.text = text;
    this.cause = cause;
    this.ambiguous = ambiguous;
  }
}

/** A value as an error's message shows it. */
export const quote = (subject: Subject, value: unknown): string => clip(subject.repr(value));

/** The message of the error for a refusal. */
export function explain(subject: Subject, { text, cause, ambiguous }: Refusal): string {
  return `${quote(subject, text)} is ${ambiguous ? 'ambiguous in' : 'not a valid'} ${subject.name}${cause ? `: ${cause}` : ''}`;
}

/** Brands an error of `parse` that says more than that the text is nobody's. */
export function refused(error: Error): Error {
  return Object.defineProperty(error, REFUSED, { value: true });
}

/** Whether a `ValueError` of `parse` says no more than that the text is nobody's. */
export function isMiss(error: object): boolean {
  return !(REFUSED in error);
}
