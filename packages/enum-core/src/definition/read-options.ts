import { splitNames } from '@pyenum/internal/names';
import { isPlainObject } from '@pyenum/internal/objects';
import * as fail from '../messages.ts';
import type { Options } from '../registry/recipe.ts';
import { type Base, KIND } from '../registry/registry.ts';

const LISTS = ['init', 'order', 'ignore'];
const HOOKS = ['missing', 'missingFromName', 'generateNextValue', 'toValue'];

/** The options that were given, and for each of the others the base's static of that name. */
export function readOptions(owner: string, base: Base, given: unknown = {}): Options {
  if (!isPlainObject(given)) throw fail.badOption(owner, 'the options', 'an object', given);
  const known = ['start', ...LISTS, ...HOOKS, ...(base[KIND].options ?? [])];
  for (const key of Object.keys(given)) {
    if (!known.includes(key)) throw fail.unknownOption(owner, key, known);
  }
  const options: Options = {};
  for (const key of known) {
    const value = given[key] === undefined ? base[key] : given[key];
    if (value === undefined) continue;
    if (HOOKS.includes(key) && typeof value !== 'function') {
      throw fail.badOption(owner, key, 'a function', value);
    }
    const isKeyFunction = key === 'order' && typeof value === 'function';
    options[key] = LISTS.includes(key) && !isKeyFunction ? readNames(owner, key, value) : value;
  }
  const { init, start } = options;
  if (init && (init.includes('name') || new Set(init).size < init.length)) {
    throw fail.badOption(owner, 'init', "distinct names other than 'name'", init);
  }
  // A custom generator may start from anything.
  if (!options.generateNextValue && start !== undefined) {
    if (typeof start !== 'bigint' && !Number.isFinite(start)) {
      throw fail.badOption(owner, 'start', 'a number', start);
    }
  }
  return options;
}

function readNames(owner: string, key: string, value: unknown): readonly string[] {
  const names = splitNames(value as string);
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return [...names];
  throw fail.badOption(owner, key, 'names, as text or a list', value);
}
