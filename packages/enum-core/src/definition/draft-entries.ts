import { TUPLE } from '@pyenum/internal/brands';
import { markerOf } from '@pyenum/internal/markers';
import * as fail from '../messages.ts';
import { type History, record } from '../registry/history.ts';
import type { Draft, Entry } from '../registry/recipe.ts';
import type { Rules } from '../registry/registry.ts';
import type { AliasMarker, CopiedMarker, MemberMarker } from '../types/markers.ts';
import { generate } from './generate-value.ts';

/** Turns the entries of one definition or extension into drafts. `count` names come before them. */
export function draftEntries(
  rules: Rules,
  history: History,
  count: number,
  entries: readonly Entry[],
): Draft[] {
  const { length } = history.values;
  const { highest, unsortable } = history;
  // By name for `aliasOf`, and by marker, since one `auto()` used twice is one value.
  const seen = new Map<unknown, unknown>();
  try {
    return entries.map((entry, index) => {
      if (seen.has(entry[0])) throw fail.alreadyDefined(entry[0], seen.get(entry[0]));
      const draft = draftEntry(rules, history, entry, count + index, seen);
      seen.set(draft.name, history.values.at(-1));
      return draft;
    });
  } finally {
    // Later extensions go on from the members' final values, not from these raw ones.
    history.values.length = length;
    Object.assign(history, { highest, unsortable });
  }
}

function draftEntry(
  rules: Rules,
  history: History,
  [name, marked]: Entry,
  count: number,
  seen: Map<unknown, unknown>,
): Draft {
  const { kind, options } = rules;
  const given = markerOf(marked) === 'member' ? (marked as MemberMarker).value : marked;
  if (given === undefined && marked) throw fail.noValue(rules.name, name);
  const marker = markerOf(given);
  if (marker === 'alias') {
    const targets = (given as AliasMarker).names;
    if (seen.has(targets[0])) record(history, seen.get(targets[0]));
    return { name, targets, args: [] };
  }
  if (marker === 'copied') {
    const { args, value } = given as CopiedMarker;
    record(history, value);
    return {
      name,
      args: fit(rules, name, [...args], () => value),
      value: checked(rules, value, name),
    };
  }

  const before = history.values.length;
  const next = (): unknown => generate(rules, history, name, count, given === undefined);
  const fill = (item: unknown): unknown => {
    if (markerOf(item) !== 'auto') return item;
    if (seen.has(item)) record(history, seen.get(item));
    else seen.set(item, next());
    return seen.get(item);
  };
  const at = options.init?.indexOf('value') ?? -1;
  const generates = generatesValues(rules);

  let args: unknown[];
  let whole = given;
  if (Array.isArray(given)) {
    args = Array.from(given, fill);
    const tuple = (given as { [TUPLE]?: { make(items: unknown[]): unknown } })[TUPLE];
    if (history.values.length > before) whole = tuple ? tuple.make(args) : [...args];
  } else if ((given === undefined || marker === 'auto') && (generates || at >= 0)) {
    args = [];
  } else {
    whole = given === undefined ? next() : fill(given);
    // A generated array is a list of arguments too.
    args = Array.isArray(whole) ? [...whole] : [whole];
  }
  fit(rules, name, args, next);
  const chosen = generates ? next() : args[at];
  if (history.values.length === before) {
    record(history, chosen ?? (kind.typed || kind.firstIsValue ? args[0] : whole));
  }
  return { name, args, whole, chosen };
}

/** Whether each value is generated, and is none of the entry's arguments. */
export function generatesValues({ kind, options }: Rules): boolean | undefined {
  const { init } = options;
  if (options.toValue || init?.includes('value')) return false;
  return kind.numbered || (init && (kind.typed || 'start' in options));
}

/** Checks arguments against `init`. Where only the value is missing, `supply` gives it. */
function fit(rules: Rules, name: string, args: unknown[], supply: () => unknown): unknown[] {
  const { init } = rules.options;
  if (!init) return args;
  const at = init.indexOf('value');
  if (at >= 0 && args.length === init.length - 1) args.splice(at, 0, supply());
  if (args.length !== init.length) throw fail.initMismatch(rules.name, name, init, args);
  return args;
}

/** A draft's value: the first that applies of `toValue`, `init`, the kind and the whole entry. */
export function draftValue(rules: Rules, draft: Draft): unknown {
  if (draft.value !== undefined) return draft.value;
  const { name, args } = draft;
  const { hooks, options, type } = rules;
  let value = options.toValue?.apply(type, args as unknown[]);
  if (value === undefined) value = draft.chosen;
  if (value !== undefined) return checked(rules, value, name);
  value = hooks.value ? hooks.value(args, name) : draft.whole;
  if (value === undefined) throw fail.noValue(rules.name, name);
  return value;
}

function checked({ kind, hooks }: Rules, value: unknown, name: string): unknown {
  return kind.typed && hooks.value ? hooks.value([value], name) : value;
}
