import { equals } from '@pyenum/builtins';
import { compare } from '@pyenum/internal/compare';
import { isPlainObject, isRecord } from '@pyenum/internal/objects';
import { define } from '../definition/define.ts';
import { member } from '../definition/markers.ts';
import { Enum } from '../kinds/enum.ts';
import * as fail from '../messages.ts';
import { type Base, KIND } from '../registry/registry.ts';
import type { Convert } from '../types/derive.ts';

type Pair = [name: string, value: unknown];

interface Settings {
  base?: Base;
  filter?: (name: string) => boolean;
}

function convertConstants(name: string, source: unknown, settings: Settings = {}): unknown {
  if (!isRecord(source)) {
    throw fail.badArgument('convert', 'an object of constants', source);
  }
  if (!isPlainObject(settings)) throw fail.badOption(name, 'the options', 'an object', settings);
  const { base = Enum as unknown as Base, filter = () => true, ...options } = settings as Settings;
  if (!base?.[KIND]) throw fail.badOption(name, 'base', 'a kind of enum', base);
  if (typeof filter !== 'function') throw fail.badOption(name, 'filter', 'a function', filter);
  const pairs = Object.keys(source)
    .filter((key) => !isReverseMapping(source, key) && filter(key))
    .map((key): Pair => [key, source[key]]);
  const entries = sort(pairs).map(([key, value]) => [
    key,
    typeof value === 'function' ? member(value) : value,
  ]);
  return define(base, name, entries, options);
}

/** A native numeric `enum` also maps each value back to a name. */
function isReverseMapping(source: Record<string, unknown>, key: string): boolean {
  const name = source[key];
  return typeof name === 'string' && typeof source[name] === 'number' && `${source[name]}` === key;
}

/** By value and then by name, or by name alone if the values have no order. */
function sort(pairs: Pair[]): Pair[] {
  const byName = pairs.sort(([a], [b]) => compare(a, b, equals));
  try {
    return [...byName].sort(([, a], [, b]) => compare(a, b, equals));
  } catch (error) {
    if (error instanceof TypeError) return byName;
    throw error;
  }
}

/**
 * Makes an enum from an object of constants or a native TypeScript `enum`, in order of value and
 * then of name. `base` is `Enum` unless given. Other options go to the definition.
 *
 * @example
 * const Signals = convert('Signals', os.constants.signals, { base: IntEnum });
 * Signals(2) === Signals.SIGINT; // true
 */
export const convert = convertConstants as unknown as Convert;
