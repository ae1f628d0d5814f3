import { alike } from './alike.ts';
import type { Loose } from './api.ts';
import { messages } from './messages.ts';
import { isError, show } from './show.ts';

type ErrorClass = abstract new (...args: never[]) => unknown;

/** The checks of a case. The value under test comes first, and `label` tells a loop's turns apart. */
export interface Expect {
  /** As `Object.is`. */
  same(actual: unknown, expected: unknown, label?: string): void;
  notSame(actual: unknown, other: unknown, label?: string): void;
  /** By content for arrays, plain objects, `Map`, `Set`, `Date` and typed arrays; else `same`. */
  equal(actual: unknown, expected: unknown, label?: string): void;
  notEqual(actual: unknown, other: unknown, label?: string): void;
  /** Truthy, as every member is. */
  ok(actual: unknown, label?: string): void;
  true(actual: unknown, label?: string): void;
  false(actual: unknown, label?: string): void;
  /** A string that matches the pattern, or that contains the text. */
  match(actual: unknown, pattern: RegExp | string, label?: string): void;
  /** An error of just this class, not a subclass, and with just this text. Returns the error. */
  throws(action: () => unknown, type: ErrorClass | string, text?: string | RegExp): Loose;
}

/** A check that did not hold, with both sides as text. */
export interface Mismatch {
  readonly reason: string;
  readonly expected: string;
  readonly actual: string;
}

/** Makes the checks for one run. `record` hears of each, with the mismatch if it did not hold. */
export function createExpect(record: (mismatch?: Mismatch) => void): Expect {
  let count = 0;
  const check = (holds: boolean, sides: () => [string, string], label?: string): void => {
    count++;
    if (holds) record();
    else {
      const [actual, expected] = sides();
      record({ reason: messages.checkFailed(count, label, actual === expected), expected, actual });
    }
  };
  const same: Expect['same'] = (actual, expected, label) =>
    check(Object.is(actual, expected), () => [show(actual), show(expected)], label);

  return {
    same,
    notSame: (actual, other, label) =>
      check(!Object.is(actual, other), () => [show(actual), `not ${show(other)}`], label),
    equal: (actual, expected, label) =>
      check(alike(actual, expected), () => [show(actual), show(expected)], label),
    notEqual: (actual, other, label) =>
      check(!alike(actual, other), () => [show(actual), `not ${show(other)}`], label),
    ok: (actual, label) => check(!!actual, () => [show(actual), 'a truthy value'], label),
    true: (actual, label) => same(actual, true, label),
    false: (actual, label) => same(actual, false, label),
    match(actual, pattern, label) {
      const holds =
        typeof actual === 'string' &&
        (typeof pattern === 'string' ? actual.includes(pattern) : actual.search(pattern) >= 0);
      check(holds, () => [show(actual), `text with ${show(pattern)}`], label);
    },
    throws(action, type, text) {
      const name = typeof type === 'string' ? type : type.name;
      const expected = text === undefined ? name : `${name}: ${text}`;
      let returned: unknown;
      try {
        returned = action();
      } catch (error) {
        check(isOfType(error, type) && hasText(error, text), () => [show(error), expected]);
        return error;
      }
      check(false, () => [messages.nothingThrown(show(returned)), expected]);
    },
  };
}

// `instanceof` alone would take an `AttributeError` for a `TypeError`.
function isOfType(error: unknown, type: ErrorClass | string): error is Error {
  if (!isError(error)) return false;
  if (typeof type === 'string') return error.name === type;
  if (Object.getPrototypeOf(error) === type.prototype) return true;
  return error instanceof type && error.name === Reflect.get(type.prototype, 'name', error);
}

// A fork that lacks a method throws a `TypeError` too, which is no refusal.
const ACCIDENT = /is not a function|Cannot read propert|is undefined$|undefined is not an object/;

function hasText({ message }: Error, text: string | RegExp | undefined): boolean {
  if (text === undefined) return !ACCIDENT.test(message);
  return typeof text === 'string' ? message === text : message.search(text) >= 0;
}
