import { REPR } from '@pyenum/internal/brands';
import { descend } from '@pyenum/internal/nesting';
import {
  isA,
  isClass,
  isPlainObject,
  isTypedArray,
  type Unchecked,
  unbox,
} from '@pyenum/internal/objects';

// Shared by nested calls, so that a cycle through a user's `repr` method ends too.
const path: unknown[] = [];

/**
 * Python's `repr`: its frames and string quoting, with values in JavaScript's spelling. A class
 * overrides it with a `repr()` method.
 *
 * @example
 * repr([Color.RED, "it's", 2n, null]); // `[<Color.RED: 1>, "it's", 2, null]`
 */
export function repr(value: unknown): string {
  if (typeof value === 'string') return reprString(value);
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
  if (path.includes(value)) return Array.isArray(value) ? '[...]' : '{...}';
  descend(path, value);
  try {
    return reprObject(value as Unchecked);
  } finally {
    path.pop();
  }
}

function reprString(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/(?! )[\\'\p{C}\p{Z}]/gu, (character) => {
    if (character === "'") return quote === "'" ? "\\'" : character;
    const letter = 'tnr\\'['\t\n\r\\'.indexOf(character)];
    if (letter) return `\\${letter}`;
    const hex = (character.codePointAt(0) as number).toString(16);
    if (hex.length > 4) return `\\U${hex.padStart(8, '0')}`;
    return hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
  });
  return quote + escaped + quote;
}

function reprObject(value: Unchecked): string {
  const isFunction: boolean = typeof value === 'function';
  const method = value[REPR] ?? value.repr;
  if (typeof method === 'function') return method.call(value);
  if (isFunction) return isClass(value) ? `<class '${value.name}'>` : `<function ${value.name}>`;
  if (Array.isArray(value)) return list(value);
  if (unbox(value) !== value) return repr(unbox(value));
  if (isA(value, Date)) return value.toJSON() ?? 'Invalid Date';
  const type = isPlainObject(value as unknown) ? '' : (value.constructor?.name ?? '');
  if (isTypedArray(value)) return `${type}(${value.length}) ${list(value)}`;
  if (isA(value, Set)) return `${type}(${value.size}) ${braces([...value].map(repr))}`;
  if (isA(value, Map)) {
    return `${type}(${value.size}) ${braces([...value].map((pair) => `${repr(pair[0])} => ${repr(pair[1])}`))}`;
  }
  if (isA(value, RegExp) || isA(value, Error)) return String(value);
  const fields = Object.keys(value).map(
    (key) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : repr(key)}: ${repr(value[key])}`,
  );
  return (type && `${type} `) + braces(fields);
}

function list(items: Iterable<unknown>): string {
  return `[${[...items].map(repr).join(', ')}]`;
}

function braces(items: string[]): string {
  return items.length ? `{ ${items.join(', ')} }` : '{}';
}
