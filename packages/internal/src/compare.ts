import { simplify } from './hash.ts';
import { descend } from './nesting.ts';
import { isA, isObject } from './objects.ts';
import { typeName } from './type-name.ts';
import type { Equals } from './value-map.ts';

const path: unknown[] = [];

/**
 * Orders two values as Python's `<` does, giving -1, 0 or 1: numbers, booleans, strings by code
 * point, dates, arrays item by item, and objects with a `compare` method. Else a `TypeError`.
 */
export function compare(left: unknown, right: unknown, equals: Equals): number {
  const a = simplify(left);
  const b = simplify(right);
  if (Array.isArray(a) && Array.isArray(b)) return compareArrays(a, b, equals);
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (isObject(a) && !Array.isArray(a) && typeof a.compare === 'function') {
    return Math.sign(a.compare(b));
  }
  const scale = scaleOf(a);
  if (scale && scale === scaleOf(b)) return sign(a as number, b as number);
  throw new TypeError(
    `'<' not supported between instances of '${typeName(left)}' and '${typeName(right)}'`,
  );
}

function scaleOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  return isA(value, Date) ? 'date' : undefined;
}

function sign(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function compareArrays(a: unknown[], b: unknown[], equals: Equals): number {
  descend(path, a);
  try {
    for (let index = 0; index < a.length && index < b.length; index++) {
      if (!equals(a[index], b[index])) return compare(a[index], b[index], equals);
    }
    return sign(a.length, b.length);
  } finally {
    path.pop();
  }
}

function compareStrings(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return sign(a.codePointAt(index) ?? -1, b.codePointAt(index) ?? -1);
}
