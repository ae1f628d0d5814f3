/** The typed arrays that format 1 stores, by name. */
export const TYPED_ARRAYS: Readonly<Record<string, new (items: never) => ArrayLike<unknown>>> = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
};

/**
 * The built-in class that an object is a direct instance of, such as `'Map'`, or `''` for a user's
 * class or subclass. It goes by name, since Jest and iframes have built-in classes of their own.
 */
export function builtInClassOf(value: object): string {
  const name = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const prototype = Object.getPrototypeOf(value);
  const type = prototype.constructor;
  return type?.prototype === prototype && type.name === name ? name : '';
}
