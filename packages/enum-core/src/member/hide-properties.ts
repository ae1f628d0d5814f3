/** Copies the own properties of `source` to `target`, where they are not enumerable. */
export function hide<Target extends object>(target: Target, source: object = {}): Target {
  for (const key of Reflect.ownKeys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
    descriptor.enumerable = false;
    Object.defineProperty(target, key, descriptor);
  }
  return target;
}
