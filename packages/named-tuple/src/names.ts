import { ValueError } from '@pyenum/builtins';
import * as messages from './messages.ts';

/** Refuses a name that is not a string, or that Python's `str.isidentifier` refuses. */
export function checkIdentifier(name: unknown): asserts name is string {
  if (typeof name !== 'string') throw new TypeError(messages.notString(name));
  if (!isIdentifier(name)) throw new ValueError(messages.notIdentifier(name));
}

function isIdentifier(name: string): boolean {
  return /^[\p{XIDS}_]\p{XIDC}*$/u.test(name);
}

/** Checks the names of fields in CPython's order. With `rename`, a bad one becomes `_position`. */
export function checkNames(fields: { name: string }[], rename: boolean | undefined): void {
  if (!rename) for (const { name } of fields) checkIdentifier(name);
  const seen = new Set<string>();
  fields.forEach((field, position) => {
    const fault = faultOf(field.name, seen);
    seen.add(field.name);
    if (!fault) return;
    if (!rename) throw new ValueError(fault(field.name));
    field.name = `_${position}`;
  });
}

function faultOf(name: string, seen: Set<string>): ((name: string) => string) | undefined {
  if (!isIdentifier(name)) return messages.notIdentifier;
  if (name.startsWith('_')) return messages.underscore;
  if (name === 'length' || name === 'constructor') return messages.reservedName;
  return seen.has(name) ? messages.duplicate : undefined;
}
