import * as fail from '../messages.ts';
import { type History, record } from '../registry/history.ts';
import type { Rules } from '../registry/registry.ts';

// Past this length a generator gets the list itself, as a copy for each call is quadratic.
const LONGEST_COPY = 1000;

/** The value for an `auto()`, or for a `bare` name, that has `count` names before it. */
export function generate(
  rules: Rules,
  history: History,
  name: string,
  count: number,
  bare: boolean,
): unknown {
  const { options, hooks } = rules;
  const { start = 1, generateNextValue } = options;
  const { values } = history;
  const highest = (): unknown => {
    if (history.unsortable) throw fail.unableToSort();
    return history.highest;
  };
  const last = generateNextValue && values.length <= LONGEST_COPY ? [...values] : values;
  const value = generateNextValue
    ? generateNextValue.call(rules.type, name, start, count, last)
    : (hooks.next ?? increment)({ name, start, bare, highest });
  if (value === undefined) throw fail.noValue(rules.name, name);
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
