import { AttributeError, equals, repr } from '@pyenum/builtins';
import { EQUALS, INSPECT, REPR, TUPLE } from '@pyenum/internal/brands';
import { compare } from '@pyenum/internal/compare';
import { forgetReading } from '@pyenum/internal/other-libraries/lodash';
import type { TupleClass } from './create.ts';
import type { Layout } from './layout.ts';
import * as messages from './messages.ts';
import { fillBlank, replace, UNCHANGED } from './replace.ts';

/** The most fields for which `replace` takes its quick way. */
const MAX_BOUND = 32;

// A field may hide any method, so a tuple is only ever indexed or iterated here.

/** Whether `other` is an array with equal items. */
export function sameItems(tuple: readonly unknown[], other: unknown): boolean {
  if (!Array.isArray(other) || tuple.length !== other.length) return false;
  for (let index = 0; index < tuple.length; index++) {
    if (!equals(tuple[index], other[index])) return false;
  }
  return true;
}

/** Makes the prototype of a tuple type: an array's methods, a tuple's, and a getter for each name. */
export function createPrototype(type: TupleClass, layout: Layout): object {
  const { fields, positions, indexes, size } = layout;
  const { length } = positions;
  const isSimple = length <= MAX_BOUND && !layout.review && size === 'fixed';

  class Tuple extends Array<unknown> {
    get [TUPLE](): TupleClass {
      const type = this.constructor;
      forgetReading();
      return type;
    }
    replace(changes: unknown) {
      return isSimple && Object.getPrototypeOf(this) === prototype
        ? fill(this, new Blank(), changes)
        : replace(this[TUPLE], layout, this, changes);
    }
    toObject() {
      const present = fields.filter(({ index }) => index < this.length);
      return Object.fromEntries(present.map(({ name, index }) => [name, this[index]]));
    }
    equals(other: unknown) {
      return sameItems(this, other);
    }
    compare(other: unknown) {
      return compare(this, other, equals);
    }
    repr() {
      const named = this.length === fields.length && this.length === length;
      const items = [...this].map((item, at) => (named ? `${fields[at]?.name}=` : '') + repr(item));
      return `${this[TUPLE].name}(${items.join(', ')})`;
    }
    override toString() {
      return repr(this);
    }
    [INSPECT]() {
      return repr(this);
    }
  }

  // V8 makes a blank cheaply, and ready to be frozen, only where it inlines `replace` and sees that
  // the items are not numbers. It leaves a bound `fill` out of `replace`, which stays small enough.
  const fill = fillBlank.bind(undefined, type, layout);
  const Blank = Tuple.bind(
    undefined,
    ...Array(isSimple ? length : 0).fill(UNCHANGED),
  ) as new () => Tuple;
  const { prototype } = Tuple;
  // Only where a field hides the method, since a subclass's override must otherwise be heard.
  const spare = (name: 'repr' | 'equals' | 'toString', key: symbol) =>
    name in indexes && Object.defineProperty(prototype, key, { value: prototype[name] });
  spare('repr', REPR);
  spare('equals', EQUALS);
  spare('toString', Symbol.toPrimitive);
  for (const [name, index] of Object.entries(indexes)) {
    Object.defineProperty(prototype, name, {
      get(this: Tuple) {
        if (size !== 'variable' || index < this.length) return this[index];
        throw new AttributeError(messages.noValue(this[TUPLE].name, name));
      },
      set() {
        throw new AttributeError(messages.READ_ONLY);
      },
    });
  }
  return prototype;
}
