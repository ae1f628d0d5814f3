// Leans on the private fields of React's lazy node. Tested with React 18.3 and 19.3.

/**
 * A subclass whose instances React shows as their text, by taking each for a lazy node. It would
 * otherwise iterate a flag, and a single one, which yields itself, for ever.
 *
 * @example
 * class Flag extends shownAsText(Enum) {}
 */
export function shownAsText<Base>(Parent: Base): Base {
  class LazyNode extends (Parent as new () => object) {
    get $$typeof(): symbol {
      return Symbol.for('react.lazy');
    }

    get _payload(): string {
      return String(this);
    }

    _init(text: string): string {
      return text;
    }
  }
  return LazyNode as Base;
}
