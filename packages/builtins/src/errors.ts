/** Names an error class, and has `instanceof` accept the same class from another copy. */
function brand(type: { prototype: object }, name: string): void {
  const key = Symbol.for(`pyenum.${name}`);
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [key]: { value: true },
  });
  Object.defineProperties(type, {
    // A bundler renames the class, and Node prints that name for an uncaught error.
    name: { value: name },
    [Symbol.hasInstance]: {
      value(this: typeof type, error: object): boolean {
        // A user's subclass inherits this method, and must match only its own instances.
        return this === type ? key in Object(error) : {}.isPrototypeOf.call(this.prototype, error);
      },
    },
  });
}

/**
 * A value of the right type that is not allowed, as in Python.
 *
 * @example
 * Color(99); // throws ValueError: 99 is not a valid Color
 */
export class ValueError extends RangeError {
  static {
    brand(ValueError, 'ValueError');
  }
}

/**
 * A name that was not found, as in Python.
 *
 * @example
 * Color.fromName('PINK'); // throws KeyError: 'PINK'
 */
export class KeyError extends RangeError {
  static {
    brand(KeyError, 'KeyError');
  }
}

/**
 * An assignment that is not allowed, as in Python.
 *
 * @example
 * Color.RED = 2; // throws AttributeError: cannot reassign member 'RED'
 */
export class AttributeError extends TypeError {
  static {
    brand(AttributeError, 'AttributeError');
  }
}
