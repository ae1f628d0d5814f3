import { AttributeError, equals, repr } from '@pyenum/builtins';
import { EQUALS, INSPECT, REPR, TUPLE } from '@pyenum/internal/brands';
import { compare } from '@pyenum/internal/compare';
import { assign } from './create.ts';
import type { Layout } from './layout.ts';
import * as messages from './messages.ts';
import type { Entry } from './source.ts';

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
export function createPrototype(layout: Layout): object {
  const { fields, positions, byName } = layout;

  class Tuple extends Array<unknown> {
    get [TUPLE]() {
      return this.constructor;
    }
    replace(changes: unknown) {
      // A spread has no fast path for a subclass of Array.
      const items = new Array(this.length);
      for (let index = 0; index < items.length; index++) items[index] = this[index];
      return assign(this.constructor, layout, items, changes);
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
      const named = this.length === fields.length && this.length === positions.length;
      const items = [...this].map((item, at) => (named ? `${fields[at]?.name}=` : '') + repr(item));
      return `${this.constructor.name}(${items.join(', ')})`;
    }
    override toString() {
      return repr(this);
    }
    [INSPECT]() {
      return repr(this);
    }
  }

  const { prototype } = Tuple;
  const spareKeys = [
    ['repr', REPR],
    ['equals', EQUALS],
    ['toString', Symbol.toPrimitive],
  ] as const;
  for (const [name, key] of spareKeys) {
    // Only where a field hides the method, since a subclass's override must otherwise be heard.
    if (byName.has(name)) Object.defineProperty(prototype, key, { value: prototype[name] });
  }
  for (const entry of byName.values()) {
    Object.defineProperty(prototype, entry.name, { get: getterOf(entry, layout), set: refuse });
  }
  return prototype;
}

function getterOf({ name, index }: Entry, { size }: Layout): (this: unknown[]) => unknown {
  if (size !== 'variable') {
    return function () {
      return this[index];
    };
  }
  return function () {
    if (index < this.length) return this[index];
    throw new AttributeError(messages.noValue(this.constructor.name, name));
  };
}

function refuse(): never {
  throw new AttributeError(messages.READ_ONLY);
}
