import { ValueError } from '@pyenum/builtins';
import { FIELDS, TUPLE } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';
import { checkOptions } from './checks.ts';
import { defineType } from './define.ts';
import * as messages from './messages.ts';
import { checkIdentifier, checkNames } from './names.ts';
import { TupleSize } from './size.ts';
import { type Entry, readFields } from './source.ts';
import type { NamedTupleOptions } from './types/options.ts';

function define(name: unknown, source: unknown, options: NamedTupleOptions = {}): object {
  checkIdentifier(name);
  checkOptions(name, options, {
    defaults: '',
    rename: 'boolean',
    review: 'function',
    size: 'string',
  });
  const { size = 'fixed' } = options;
  if (!Object.hasOwn(TupleSize, size)) {
    throw new ValueError(messages.expected(name, messages.A_SIZE, size));
  }
  const entries = readFields(name, source);
  checkNames(entries, options.rename);
  return defineType(name, entries, options);
}

function concat(name: unknown, ...types: { [FIELDS]?: Entry[] }[]): object {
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

/** Makes the function that is exported as `NamedTuple`. */
export function createFactory(): unknown {
  return Object.defineProperties(define, {
    name: { value: 'NamedTuple' },
    concat: { value: concat },
    [Symbol.hasInstance]: { value: (value: unknown) => isObject(value) && TUPLE in value },
  });
}
