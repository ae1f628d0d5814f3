import { OWNER, STATICS } from './brands.ts';
import type { Unchecked } from './objects.ts';

/** The name that Python's error messages give to a value's type. */
export function typeName(value: unknown): string {
  if (value == null) return 'NoneType';
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'int';
  // A member called `name` hides the name of its enum, which the statics still hold.
  const owner = (value as Unchecked)[OWNER] as Record<symbol, { name: string }> | undefined;
  const name = (owner?.[STATICS] ?? (value as object).constructor)?.name ?? 'object';
  return PYTHON_NAMES.get(name) ?? name;
}

const PYTHON_NAMES = /* @__PURE__ */ new Map([
  ['Number', 'float'],
  ['String', 'str'],
  ['Boolean', 'bool'],
]);
