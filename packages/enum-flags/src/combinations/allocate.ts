type Maker = new () => object;

const makers = /* @__PURE__ */ new WeakMap<object, Maker>();

const WORD = { value: 0, writable: true };
const OTHER = { writable: true };

/** Gives an object the hidden properties of a flag, yet to be filled. */
export function addSlots(flag: object): object {
  Object.defineProperty(flag, '_space_', OTHER);
  Object.defineProperty(flag, '_low_', WORD);
  Object.defineProperty(flag, '_high_', WORD);
  return Object.defineProperty(flag, '_bits_', OTHER);
}

/**
 * The object that becomes a flag. V8 gives a constructor's objects room for their words, and as
 * those come first, members and combinations have them in one place (benchmark `flag or, has`).
 */
export function allocate(prototype: object): object {
  let Maker = makers.get(prototype);
  if (!Maker) {
    // A class would not take another prototype.
    Maker = Object.assign(function Flag() {}, { prototype }) as unknown as Maker;
    makers.set(prototype, Maker);
  }
  return addSlots(new Maker());
}
