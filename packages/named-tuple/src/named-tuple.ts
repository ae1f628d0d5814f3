import { ValueError } from '@pyenum/builtins';
import { FIELDS, TUPLE } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';
import { checkOptions } from './checks.ts';
import { defineType } from './define.ts';
import * as messages from './messages.ts';
import { checkIdentifier, checkNames } from './names.ts';
import { TupleSize } from './size.ts';
import { type Entry, readFields } from './source.ts';
import type { NamedTupleFactory, NamedTupleOptions } from './types/factory.ts';
import type { End, Replaceable, TupleMethods, Unhidden } from './types/instance.ts';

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

function createFactory(): NamedTupleFactory {
  return Object.defineProperties(define, {
    name: { value: 'NamedTuple' },
    concat: { value: concat },
    [Symbol.hasInstance]: { value: (value: unknown) => isObject(value) && TUPLE in value },
  }) as NamedTupleFactory;
}

/**
 * Defines a type of frozen arrays whose items also have names.
 *
 * @example
 * const Point = NamedTuple('Point', [['x', field<number>()], ['y', field({ default: 0 })]]);
 * const point = Point(1, 2);
 * point.x; // 1
 * const [x, y] = point;
 */
export const NamedTuple: NamedTupleFactory = /* @__PURE__ */ createFactory();

/**
 * An instance of a tuple type, by its fields, its items and its aliases.
 *
 * @example
 * type Point = InstanceType<typeof Point>; // NamedTuple<{ x: number; y: number }, [number, number]>
 */
export type NamedTuple<
  Fields = unknown,
  Items extends unknown[] = unknown[],
  Aliases = unknown,
> = Unhidden<Readonly<Items>, Fields & Aliases> &
  Readonly<Fields & Aliases> &
  Unhidden<TupleMethods<Fields>, Fields & Aliases> &
  Replaceable<Fields & Aliases> &
  End<Items>;
