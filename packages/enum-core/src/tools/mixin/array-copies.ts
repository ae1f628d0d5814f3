import type { FullKind } from '../../registry/registry.ts';
import type { Mixed } from './data-type.ts';

/**
 * lodash, es-toolkit and Jest begin the copy of an array with `new array.constructor(length)`, and
 * of a typed one also with a buffer. Where members are arrays, that gives them an ordinary one.
 */
export function copyAsArray(Type: Mixed): FullKind {
  // biome-ignore lint/suspicious/noRedundantUseStrict: as in `createEnum`
  'use strict';
  const isList =
    Type === (Array as unknown) || {}.isPrototypeOf.call(Array.prototype, Type.prototype);
  if (!isList && !('BYTES_PER_ELEMENT' in Type)) return {};
  return {
    wrapCall: (lookup) =>
      function (value: unknown, ...rest: unknown[]): unknown {
        if (!new.target || (typeof value !== 'number' && !rest.length)) return lookup(value);
        return isList ? new Array(value) : new Type(value, ...rest);
      },
  };
}
