/** Its constructor returns its argument, on which a subclass then puts its private fields. */
class Stamp {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it makes a subclass's `this` the target
    return target;
  }
}

/** Marks an object in a way that no cloner can copy, and at less cost than a `WeakSet`. */
export class Original extends Stamp {
  readonly #isOriginal: undefined;

  static has(value: object): boolean {
    return #isOriginal in value;
  }
}
