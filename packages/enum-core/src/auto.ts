import { MEMBER } from '../../../internal/brands.ts';
import { isMember } from './guards.ts';
import * as fail from './messages.ts';
import type { Registry } from './registry.ts';

/** The values so far, and the highest of them, kept as they come so that `auto()` need not scan. */
export interface History {
  readonly values: unknown[];
  highest?: unknown;
  unsortable?: boolean;
}

// Past this length a generator gets the list itself, as a copy for each call is quadratic.
const LONGEST_COPY = 1000;

/** Adds a value to a history. */
export function record(history: History, given: unknown): void {
  const value = isMember(given) ? (given as { [MEMBER]?: unknown })[MEMBER] : given;
  const { highest } = history;
  if (history.values.push(given) === 1) history.highest = value;
  else if (value === null || highest === null || scaleOf(value) !== scaleOf(highest))
    history.unsortable = true;
  else if (/^(num|str)/.test(scaleOf(value)) && (value as number) > (highest as number)) {
    history.highest = value;
  }
}

function scaleOf(value: unknown): string {
  return typeof value === 'bigint' ? 'number' : typeof value;
}

/** The value for an `auto()`, or for a `bare` name, that has `count` names before it. */
export function generate(registry: Registry, name: string, count: number, bare: boolean): unknown {
  const { options, hooks, history } = registry;
  const { start = 1, generateNextValue } = options;
  const { values } = history;
  const highest = (): unknown => {
    if (history.unsortable) throw fail.unableToSort();
    return history.highest;
  };
  const last = generateNextValue && values.length <= LONGEST_COPY ? [...values] : values;
  const value = generateNextValue
    ? generateNextValue.call(registry.type, name, start, count, last)
    : (hooks.next ?? increment)({ name, start, bare, highest });
  if (value === undefined) throw fail.noValue(registry.name, name);
  record(history, value);
  return value;
}

/** The standard `next` hook: one more than the highest value. */
export function increment(request: { start: unknown; highest(): unknown }): unknown {
  const last = request.highest();
  if (last === undefined) return request.start;
  if (typeof last === 'bigint') return last + 1n;
  if (typeof last === 'number' && Math.abs(last) < 2 ** 53) return last + 1;
  throw fail.unableToIncrement(last);
}
