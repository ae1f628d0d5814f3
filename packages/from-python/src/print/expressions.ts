import { type Declaration, isPrimitive, type Value } from '../model/model.ts';
import { access, key, literal } from './literals.ts';

/** Lets a bundler drop the call that follows, when nothing uses its result. */
export const PURE = '/* @__PURE__ */';

export type NameOf = (declaration: Declaration) => string;

export function expression(value: Value, nameOf: NameOf): string {
  if (isPrimitive(value)) return literal(value);
  const list = (items: readonly Value[]): string =>
    items.map((item) => expression(item, nameOf)).join(', ');
  switch (value.type) {
    case 'array':
      return `[${list(value.items)}]`;
    case 'tuple':
      return `${PURE} ${nameOf(value.of)}(${list(value.items)})`;
    case 'set':
      return `${PURE} new Set<${typeOf(value.items)}>([${list(value.items)}])`;
    case 'object': {
      const entries = value.entries.map(([name, item]) => `${key(name)}: ${list([item])}`);
      return entries.length ? `{ ${entries.join(', ')} }` : '{}';
    }
    case 'map': {
      const types = [0, 1].map((side) => typeOf(value.entries.map((pair) => pair[side])));
      const pairs = value.entries.map((pair) => `[${list(pair)}]`);
      return `${PURE} new Map<${types.join(', ')}>([${pairs.join(', ')}])`;
    }
    case 'member':
      return (
        nameOf(value.of) +
        (value.name === undefined ? `(${list([value.value])})` : access(value.name))
      );
  }
}

/** A type that all these values have. */
export function typeOf(values: readonly Value[]): string {
  if (!values.length || !values.every(isPrimitive)) return 'unknown';
  const types = new Set(values.map((value) => (value === null ? 'null' : typeof value)));
  return [...types]
    .sort((a, b) => Number(a === 'null') - Number(b === 'null') || (a < b ? -1 : 1))
    .join(' | ');
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
