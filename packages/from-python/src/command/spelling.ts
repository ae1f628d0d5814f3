// A module in a source root has two dotted names: `shop.models`, and `src.shop.models` from the
// folder above. A new file has the short ones. A file that has the long ones keeps them, so that
// neither its comments nor the names of its exports change. Options may use either.

import type { Description } from '../describe/describe.ts';
import type { Options } from './options.ts';

const topOf = (name: string): string => name.split('.', 1)[0] as string;

/** The options and the description, with every dotted name spelled as the old file spells it. */
export function respelled(
  options: Options,
  description: Description,
  oldText: string,
): [Options, Description] {
  const { enums, findings, modules, passed, prefixes } = description;
  if (!prefixes.size) return [options, description];
  const known = new Set([...modules, ...enums.map(({ origin }) => origin)]);
  const tops = new Set([...known].map(topOf));
  const isKnown = (name: string): boolean =>
    known.has(name) || known.has(name.slice(0, name.lastIndexOf('.')));

  /** The prefix of a long name. It may be the former name of a checkout. */
  function prefixOf(name: string): string {
    const parts = name.split('.');
    const at = parts.findIndex((top, index) => prefixes.get(top)?.split('.').length === index + 1);
    if (at < 1 || isKnown(name)) return '';
    const prefix = `${parts.slice(0, at).join('.')}.`;
    return prefix === prefixes.get(parts[at] as string) || !tops.has(topOf(name)) ? prefix : '';
  }

  const inFile = new Map<string | undefined, string>();
  for (const [, origin = ''] of oldText.matchAll(/From `([^`\s]+)`/g)) {
    const prefix = prefixOf(origin);
    const short = origin.slice(prefix.length);
    if (prefix && known.has(short)) inFile.set(prefixes.get(topOf(short)), prefix);
  }
  const spelled = (short: string): string => (inFile.get(prefixes.get(topOf(short))) ?? '') + short;
  const typed = (name: string): string => spelled(name.slice(prefixOf(name).length));

  const { names, namesToFind, byName, mustMatch } = options;
  const respelledOptions = {
    ...options,
    names: new Map([...names].map(([origin, name]) => [typed(origin), name])),
    namesToFind: namesToFind.map(typed),
    byName: byName.map(typed),
    mustMatch: { ...mustMatch, byName: mustMatch.byName?.map(typed) },
  };
  if (!inFile.size) return [respelledOptions, description];
  // Named tuples, deep in the values, have origins too.
  const withOrigins = (key: string, value: unknown): unknown =>
    key === 'origin' && typeof value === 'string' ? spelled(value) : value;
  return [
    respelledOptions,
    {
      ...description,
      enums: JSON.parse(JSON.stringify(enums), withOrigins),
      findings: findings.map((each) => ({ ...each, skipped: each.skipped?.map(spelled) })),
      modules: modules.map(spelled),
      asides: new Set([...description.asides].map(spelled)),
      passed: passed.map((each) => ({ ...each, origins: each.origins.map(spelled) })),
    },
  ];
}
