// Leans on how es-toolkit begins the copy of an array: `new array.constructor(length)`, and for a
// typed one also with a buffer. lodash and Jest do the same.
// Tested with es-toolkit 1.54, lodash 4.18 and Jest 30.5.

type Call = (value: unknown) => unknown;

/**
 * The hook of a kind whose members are arrays, by which such a `new` gives an ordinary array. For
 * any other type there is no hook.
 */
export function copyAsArray(Type: new (...args: unknown[]) => object): {
  wrapCall?(lookup: Call): Call;
} {
  // biome-ignore lint/suspicious/noRedundantUseStrict: in a sloppy bundle, a function has a fixed `caller` and `arguments` that no member could replace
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
