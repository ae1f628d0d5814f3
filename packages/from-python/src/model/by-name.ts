// Enums whose names travel in place of their values, as in GraphQL and SQLAlchemy's default column.

import type { PythonEnum } from '../describe/protocol.ts';
import { some } from '../finding.ts';
import { matcherOf } from './glob.ts';

/** A test of whether any pattern matches an enum. A list has no names of its own that could travel. */
export function isByName(patterns: readonly string[]): (given: PythonEnum) => boolean {
  const matchers = patterns.map(matcherOf);
  return ({ origin, choices }) => !choices && matchers.some((matches) => matches(origin));
}

/** The enum with each member's name for its value. An alias stays one, as `.name` has it. */
export function byNames(given: PythonEnum, notes: string[]): PythonEnum {
  if (given.traits.includes('flag')) {
    notes.push('by name it is no flag, so a combination of its members has no value here');
  }
  const entries = given.entries.map(({ name, doc, remark, aliasOf }) => ({
    name,
    doc,
    remark,
    ...(aliasOf === undefined ? { value: name } : { aliasOf }),
  }));
  return { ...given, traits: ['str'], boundary: null, entries };
}

/** A note if some of these enums are GraphQL's, and have values that it does not send. */
export function noteOnGraphql(enums: readonly PythonEnum[]): string[] {
  const origins = enums
    .filter(({ traits }) => traits.includes('graphql'))
    .filter(({ entries }) => entries.some(({ name, value = name }) => value !== name))
    .map(({ origin }) => origin);
  if (!origins.length) return [];
  const more = origins.length > 1 ? ' for each, or a pattern that matches them' : '';
  return [
    `GraphQL sends the names of ${some(origins, 3)}, but the values are written. To write the names, give --by-name ${origins[0]}${more}.`,
  ];
}
