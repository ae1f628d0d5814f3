/**
 * The keys of a plain function that is given these in turn. The language says that they keep their
 * order, but JavaScriptCore lists `length` and `name` first on every function.
 */
export function keysOfFunction(keys: readonly string[]): string[] {
  const plain = () => {};
  for (const key of keys) {
    Reflect.deleteProperty(plain, key);
    Object.defineProperty(plain, key, { value: key, enumerable: true });
  }
  return Object.keys(plain);
}
