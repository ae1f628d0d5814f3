import { FIELDS, TUPLE } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import {
  construct,
  forgetReading,
  watchConstructor,
} from '@pyenum/internal/other-libraries/lodash';
import { assign, create, make, type TupleClass } from './create.ts';
import { intern } from './intern.ts';
import { createLayout, type LayoutOptions } from './layout.ts';
import { createPrototype } from './prototype.ts';
import type { Entry } from './source.ts';

/** Makes a tuple type: a function that can be called, constructed and extended. */
export function defineType(name: string, entries: Entry[], options: LayoutOptions): object {
  const layout = createLayout(name, entries, options);
  const { fields } = layout;
  const fixed = layout.size === 'fixed' ? layout.positions.length : undefined;
  const build = (type: TupleClass, items: unknown[]) => create(type, layout, items);

  function Type(...items: unknown[]): readonly unknown[] {
    return new.target ? construct(new.target, items, build, fixed) : create(Type, layout, items);
  }
  (Type as { prototype: object }).prototype = createPrototype(Type, layout);
  watchConstructor(Type);

  const table = (from: Entry[], key: 'default' | 'doc') => ({
    value: Object.freeze(Object.fromEntries(from.map((entry) => [entry.name, entry[key]]))),
  });
  const withDefault = fields.filter((field) => 'default' in field);
  const withDoc = entries.filter((entry) => entry.doc !== undefined);

  return Object.defineProperties(Type, {
    name: { value: name },
    prototype: { writable: false },
    fields: { value: Object.freeze(fields.map((field) => field.name)) },
    defaults: table(withDefault, 'default'),
    docs: table(withDoc, 'doc'),
    make: bound((type, items) => make(type, layout, items)),
    fromObject: bound((type, values) =>
      build(type, assign(type, layout, new Array(layout.positions.length), values)),
    ),
    intern: bound((type, items) =>
      intern(
        (items as Unchecked | undefined)?.[TUPLE] === type
          ? (items as unknown[])
          : make(type, layout, items),
      ),
    ),
    // `map` and `slice` read this after `constructor`, and make plain arrays.
    [Symbol.species]: { get: forgetReading },
    [TUPLE]: { value: true },
    [FIELDS]: { value: entries },
  });
}

/** A static that keeps the class it was read from, so that `rows.map(Vector.make)` works. */
function bound(method: (type: TupleClass, argument: unknown) => unknown): PropertyDescriptor {
  return {
    get(this: TupleClass) {
      watchConstructor(this);
      return (argument: unknown) => method(this, argument);
    },
  };
}
