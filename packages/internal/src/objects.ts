/** An object whose properties are yet to be checked. */
export type Unchecked = Record<PropertyKey, unknown>;

/** Whether a value is an object, and neither `null` nor a function. */
export function isObject(value: unknown): value is Unchecked {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is an object literal from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Unchecked {
  return (
    isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  );
}

/** `instanceof` for a built-in class, of which Jest and each iframe have their own. */
export function isA<Instance>(
  value: unknown,
  Type: { readonly name: string; readonly prototype: Instance } & (new (...args: never) => unknown),
): value is Instance {
  if (value instanceof Object) return value instanceof Type;
  return isObject(value) && {}.toString.call(value) === `[object ${Type.name}]`;
}

/** Whether a value is an array or a `Set`, from any realm. */
export function isArrayOrSet(value: unknown): value is unknown[] | Set<unknown> {
  return Array.isArray(value) || isA(value, Set);
}

/** Whether a value is a typed array, a `Buffer` among them. */
export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && 'length' in value;
}

/** Whether a value is a class. Unlike a function's, its `prototype` cannot be assigned. */
export function isClass(value: unknown): boolean {
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

/** Whether `for...of` accepts a value. A string is iterable too. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Unchecked | undefined)?.[Symbol.iterator] === 'function';
}

/** Whether a value is an object that keeps its content in properties, unlike an array or a `Map`. */
export function isRecord(value: unknown): value is Unchecked {
  return isObject(value) && !isIterable(value);
}

/** The primitive inside an instance of `Number` or `String`, or of a subclass. Else the value. */
export function unbox(value: unknown): unknown {
  return isA(value, Number) || isA(value, String) ? value.valueOf() : value;
}
