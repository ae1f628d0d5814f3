import { FIELDS } from '@pyenum/internal/brands';
import { defineType } from './define.ts';
import * as messages from './messages.ts';
import { checkIdentifier } from './names.ts';
import type { Entry } from './source.ts';

/** `NamedTuple.concat`: a new type with the fields of several others. */
export function concat(name: unknown, ...types: { [FIELDS]?: Entry[] }[]): object {
  checkIdentifier(name);
  let next = 0;
  const entries = types.flatMap((type) => {
    const own = type?.[FIELDS];
    if (!own) throw new TypeError(messages.expected(name, messages.A_TUPLE_TYPE, type));
    const offset = next;
    return own.map((entry) => {
      const index = offset + entry.index;
      next = Math.max(next, index + 1);
      return { ...entry, index };
    });
  });
  return defineType(name, entries, {});
}
