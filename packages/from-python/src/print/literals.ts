// The only ways for Python's text into the output: as a string, a key or a comment.

import type { Primitive } from '../model/model.ts';
import { isIdentifier } from '../model/reserved-names.ts';

// Spelt out, and not as Unicode classes, so that every Node writes the same bytes. These are the
// controls, odd spaces, invisible and direction marks, and surrogates with no partner.
const UNSEEN =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: it finds them, to escape them
  /[\0-\x1f\x7f-\xa0\xad\u061c\u1680\u180e\u2000-\u200f\u2028-\u202f\u205f-\u206f\u3000\ud800-\udfff\ufeff\ufff9-\uffff]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Text with each character that cannot be seen written as an escape. */
export const visible = (text: string): string =>
  text.replace(
    UNSEEN,
    (unit) => SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function quoted(text: string): string {
  // Linters take `${` in a string for a mistake.
  return `'${visible(text.replace(/['\\]/g, '\\$&')).replaceAll('${', '\\u0024{')}'`;
}

export function literal(value: Primitive): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'number' || Number.isSafeInteger(value)) {
    return Object.is(value, -0) ? '-0' : String(value);
  }
  // A float that large is no exact integer, and should not look like one.
  return (Number.isInteger(value) ? value.toExponential() : String(value)).replace('e+', 'e');
}

export function key(name: string): string {
  // Written in any other way, it would set the object's prototype.
  if (name === '__proto__') return "['__proto__']";
  return isIdentifier(name) ? name : quoted(name);
}

export const access = (name: string): string =>
  isIdentifier(name) ? `.${name}` : `[${quoted(name)}]`;

/** Whether an object would list these names in another order, as it puts integers first. */
export function isReordered(names: readonly string[]): boolean {
  if (!names.some((name) => /^\d/.test(name))) return false;
  const listed = Object.keys(Object.fromEntries(names.map((name) => [name, 0])));
  return listed.some((name, index) => name !== names[index]);
}

/** What compilers, bundlers and linters obey when they find it in a comment. */
const DIRECTIVE =
  /[@#](?=__[A-Z_]+__|\s*source(?:Mapping)?URL)|@(?=ts-|jsx|internal|license|preserve|flow)|(?<=biome|eslint|prettier|oxlint)-/g;

/** A docstring's lines, without the indent that Python's source gave them. */
function linesOf(doc: string): string[] {
  if (!/[\t\n\r\u2028\u2029]/.test(doc)) return [doc.trim()];
  const [first = '', ...rest] = doc.split(/\r\n|[\n\r\u2028\u2029]/).map(expandTabs);
  const indent = rest.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/[^ ]/)) : least),
    Infinity,
  );
  const lines = [first.trim(), ...rest.map((line) => line.slice(indent).trimEnd())];
  return lines.join('\n').replace(/^\n+/, '').trimEnd().split('\n');
}

// As Python does it, since from 3.13 on its compiler has done so already.
const expandTabs = (line: string): string =>
  line.split('\t').reduce((done, next) => done + ' '.repeat(8 - (done.length % 8)) + next);

/** The lines of a doc comment, or none. `last` is a sentence of our own. */
export function comment(doc: string | undefined, last?: string): string[] {
  if (!doc && !last) return [];
  let lines = doc?.trim() ? linesOf(doc) : [];
  const [only = ''] = lines;
  if (last && lines.length === 1 && only.endsWith('.') && only.length + last.length < 90) {
    lines = [`${only} ${last}`];
  } else if (last) lines.push(...(lines.length ? ['', last] : [last]));
  const inert = lines.map((line) =>
    visible(line)
      .replaceAll('*/', '*\\/')
      .replace(DIRECTIVE, (sign) => `&#${sign.charCodeAt(0)};`),
  );
  if (inert.length < 2) return inert.map((line) => `/** ${line} */`);
  return ['/**', ...inert.map((line) => ` * ${line}`.trimEnd()), ' */'];
}
