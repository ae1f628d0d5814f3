import { isIterable, isRecord } from '@pyenum/internal/objects';
import * as messages from './messages.ts';

/** Copies an iterable into a new array. */
export function toList(where: string, items: unknown): unknown[] {
  if (isIterable(items)) return [...items];
  throw new TypeError(messages.expected(where, messages.AN_ITERABLE, items));
}

/** Refuses unknown options, and those whose `typeof` is not the one in `types`, if that has one. */
export function checkOptions(where: string, options: unknown, types: Record<string, string>): void {
  if (!isRecord(options)) throw new TypeError(messages.expected(where, messages.OPTIONS, options));
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, key)) {
      throw new TypeError(messages.unknownOption(where, key, Object.keys(types)));
    }
    const type = types[key];
    if (type && value !== undefined && typeof value !== type) {
      throw new TypeError(messages.expected(where, messages.optionType(key, type), value));
    }
  }
}
