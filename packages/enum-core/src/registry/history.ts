import { MEMBER } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';

/** The values so far, and the highest of them, kept as they come so that `auto()` need not scan. */
export interface History {
  readonly values: unknown[];
  highest?: unknown;
  unsortable?: boolean;
}

/** Adds a value to a history. */
export function record(history: History, given: unknown): void {
  const value = isObject(given) && MEMBER in given ? given[MEMBER] : given;
  const { highest } = history;
  if (history.values.push(given) === 1) history.highest = value;
  else if (value === null || highest === null || scaleOf(value) !== scaleOf(highest))
    history.unsortable = true;
  else if (/^(num|str)/.test(scaleOf(value)) && (value as number) > (highest as number)) {
    history.highest = value;
  }
}

/** A value's type, where bigints count as numbers: values of one scale can be compared. */
export function scaleOf(value: unknown): string {
  return typeof value === 'bigint' ? 'number' : typeof value;
}
