import { create, type TupleClass } from './create.ts';
import type { Layout } from './layout.ts';

// lodash and Jest copy an array by `new array.constructor(length)`, and then assign its items. A
// user can write the same call, so a tuple notes when its `constructor` is read, and the `new` that
// follows gives a result that is right for either caller.

/** A reading of `constructor`, with the tuple's length. Jest reads it from the prototype. */
interface Reading {
  length?: number | undefined;
}

const readings = /* @__PURE__ */ new WeakMap<TupleClass, Reading>();
let latest: Reading | undefined;

/** Has the tuples of a type, or of a subclass, note each reading of their `constructor`. */
export function watchConstructor(type: TupleClass): Reading {
  const known = readings.get(type);
  if (known) return known;
  const reading: Reading = {};
  readings.set(type, reading);
  Reflect.defineProperty(type.prototype, 'constructor', {
    get() {
      latest = reading;
      reading.length = Array.isArray(this) ? this.length : undefined;
      return type;
    },
  });
  return reading;
}

/** Notes that the last reading of `constructor` was not a cloner's. */
export function forgetReading(): undefined {
  latest = undefined;
}

/** `new type(...items)`. A subclass's own constructor may have made any items of a length. */
export function construct(
  type: TupleClass,
  isSubclass: boolean,
  layout: Layout,
  items: unknown[],
): readonly unknown[] {
  const reading = watchConstructor(type);
  const length = reading.length ?? items[0];
  const mayBeCloner =
    latest === reading &&
    (type.length || (items[0] === length && (isSubclass || items.length === 1)));
  forgetReading();
  if (!mayBeCloner) return create(type, layout, items);
  let copy: unknown[] = [];
  let { prototype } = type;
  try {
    if (length !== 0) copy = [...create(type, layout, items)];
  } catch (error) {
    prototype = unfilled(prototype, length as number, error);
    // WebKit's `JSON.stringify` asks an array's prototype for `toJSON` only if it has a hole.
    copy.length = 1;
  }
  // A cloner is done by then. The promise must not be given the copy, and ask it for `then`.
  Promise.resolve().then(() => void Object.freeze(copy));
  return Object.setPrototypeOf(copy, prototype);
}

/** The prototype of a copy until it has its last item. Any other use throws what `new` would have. */
function unfilled(prototype: object, length: number, error: unknown): object {
  return new Proxy(prototype, {
    get(_, key) {
      if (!(+String(key) < length)) throw error;
    },
    set(_, key, item, copy) {
      if (key === `${length - 1}`) Object.setPrototypeOf(copy, prototype);
      return Reflect.set([], key, item, copy);
    },
  });
}
