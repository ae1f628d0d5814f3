import { kindOf } from './alike.ts';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const MAX_DEPTH = 5;
const MAX_ITEMS = 100;
const MAX_LENGTH = 2000;

/** A value as a report shows it. It never throws, whatever a broken fork hands over. */
export function show(value: unknown): string {
  const text = attempt(value, 0);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
}

function attempt(value: unknown, depth: number): string {
  try {
    return describe(value, depth);
  } catch {
    return `[${typeof value} that throws when it is read]`;
  }
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value === 'function') return `[function ${String(value.name) || 'without a name'}]`;
  if (isError(value)) return `${value.name}: ${value.message}`;
  if (value instanceof RegExp) return String(value);
  if (depth > MAX_DEPTH) return '...';

  const object = value as Record<PropertyKey, unknown>;
  const kind = kindOf(value);
  const list = (items: unknown[], showItem = (item: unknown) => attempt(item, depth + 1)) =>
    items.slice(0, MAX_ITEMS).map(showItem).join(', ') + (items.length > MAX_ITEMS ? ', ...' : '');
  if (kind === 'Date') return `Date(${(value as Date).toJSON()})`;
  if (kind && kind !== 'Object') {
    return `${kind === 'Array' ? '' : `${kind} `}[${list(Array.from(value as unknown[]))}]`;
  }
  const inspect = object[INSPECT];
  const label = typeof inspect === 'function' && inspect.call(value);
  if (typeof label === 'string') return label;
  const fields = list(
    Object.keys(object),
    (key) => `${key}: ${attempt(object[key as string], depth + 1)}`,
  );
  return `${kind ? '' : `${object.constructor?.name} `}{${fields && ` ${fields} `}}`;
}

/** Whether a value is an error, from any realm. */
export function isError(value: unknown): value is Error {
  const tag = Object.prototype.toString.call(value);
  return value instanceof Error || tag === '[object Error]' || tag === '[object DOMException]';
}
