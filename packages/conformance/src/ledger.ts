import type { Body, Draft } from './case.ts';
import { exportCases } from './cases/exports.ts';
import { TOPICS } from './cases/index.ts';
import { PACKAGE_NAMES, type PackageName } from './packages.ts';

/**
 * An entry of the ledger: a ported test, a test of the suite's own, or one that does not apply.
 *
 * @example
 * const partial: Case[] = cases.filter((item) => item.omits);
 */
export interface Case {
  /** Unique, and safe in a shell. */
  readonly id: string;
  /** The id of the CPython or aenum test, or `null` for a case of the suite's own. */
  readonly upstream: string | null;
  readonly package: PackageName;
  /** The part of the upstream test that is left out, and why. */
  readonly omits?: string;
  /** What is expected in place of Python's result, and why. */
  readonly differs?: string;
  /** Why the upstream test has no counterpart. */
  readonly notApplicable?: string;
}

// Kept off the entries, so that those are plain data and the case format stays private.
const bodies = new WeakMap<Case, Body>();

/** Turns a draft from the given package's folder into an entry. */
export function enter(draft: Draft, folder: PackageName): Case {
  const { title, body, package: name = folder, ...facts } = draft;
  const words = title.match(/[a-z\d]+/gi) ?? [];
  const item = { id: draft.upstream ?? `${name}.${words.join('_')}`, package: name, ...facts };
  if (body) bodies.set(item, body);
  return Object.freeze(item);
}

/** What an entry runs, unless it is not applicable. */
export function bodyOf(item: Case): Body | undefined {
  return bodies.get(item);
}

/**
 * Every entry of the ledger, package by package.
 *
 * @example
 * for (const item of cases) console.log(item.id);
 */
export const cases: readonly Case[] = Object.freeze(
  PACKAGE_NAMES.flatMap((name) =>
    [exportCases(name), ...TOPICS[name]].flat(2).map((draft) => enter(draft, name)),
  ).sort((a, b) => PACKAGE_NAMES.indexOf(a.package) - PACKAGE_NAMES.indexOf(b.package)),
);
