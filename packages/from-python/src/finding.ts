import { isAbsolute, relative } from 'node:path';

/** Something that the user is to be told. */
export interface Finding {
  /** An `error` stops the run, and so does a `gap` without `--keep-going`. A `note` never does. */
  readonly level: 'error' | 'gap' | 'note';
  readonly text: string;
  /** The modules or enums that a gap leaves unread, by dotted name. */
  readonly skipped?: readonly string[];
}

/** Ends the run with exit code 2. Its message names the cause and the remedy. */
export class Refusal extends Error {}

/** The first few of a list, for a message. */
export function some(names: readonly string[], limit = 6): string {
  const rest = names.length > limit ? ` and ${names.length - limit} more` : '';
  return names.slice(0, limit).join(', ') + rest;
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** An `--exclude` argument that matches just this name, ready to paste into a shell. */
export function excludeOption(name: string): string {
  const glob = name.replace(/[*?[]/g, '[$&]');
  return `--exclude ${/^[\p{L}\p{N}_.]+$/u.test(glob) ? glob : `'${glob.replaceAll("'", '?')}'`}`;
}

/** A `--name` argument, ready to paste into a shell. */
export function nameOption(origin: string, name: string): string {
  const text = `${origin}=${name}`;
  return `--name ${/^[\p{L}\p{N}_.=-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}

/** A path for a message: from the current folder, if it lies there. */
export function shownPath(path: string): string {
  const near = relative('.', path);
  return !near || near.startsWith('..') || isAbsolute(near) ? path : near;
}
