// lodash and Jest copy a tuple by `new tuple.constructor(length)`, and then assign its items. A
// user can write that call too, so its result suits both. Tested with lodash 4.18 and Jest 30.5.

type Type = { readonly name: string; readonly length: number; readonly prototype: object };
type Create = (type: Type, items: unknown[]) => readonly unknown[];
type Reading = { length?: number | undefined };

const readings = /* @__PURE__ */ new WeakMap<Type, Reading>();
let latest: Reading | undefined;

/** Has a type note each reading of `constructor`: from a tuple or, as by Jest, from the prototype. */
export function watchConstructor(type: Type): Reading {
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

/** `new type(...items)`. For that one call, the tuple stays open until the next microtask. */
export function construct(type: Type, items: unknown[], create: Create, fixed?: number) {
  const length = items[0] as number;
  const isCall = latest === watchConstructor(type) && length === (latest.length ?? fixed ?? length);
  forgetReading();
  // A subclass's own constructor passes that one argument on, with `undefined` for its others.
  const isOne = items.every((item, at) => !at || (type.length && item === undefined));
  // No result suits both the length 0 and the item 0, so 0 is an item wherever there can be one.
  const isCount = isOne && typeof length === 'number' && (length || fixed === 0);
  if (!isCall || !isCount) return create(type, items);
  let copy: unknown[] = [];
  let { prototype } = type;
  try {
    if (length) copy = [...create(type, items)];
  } catch (error) {
    // Until the copy has its last item, any other use of it throws what `new` would have.
    prototype = new Proxy(prototype, {
      get(_, key) {
        if (!(+String(key) < length)) throw error;
      },
      set(target, key, item) {
        if (key === `${length - 1}`) Object.setPrototypeOf(copy, target);
        return Reflect.set([], key, item, copy);
      },
    });
    copy.length = 1; // WebKit asks an array's prototype for `toJSON` only if it has a hole.
  }
  // The promise must not be given the copy, and ask it for `then`.
  Promise.resolve().then(() => void Object.freeze(copy));
  return Object.setPrototypeOf(copy, prototype) as readonly unknown[];
}
