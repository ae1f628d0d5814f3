import { assign, create, type TupleClass } from './create.ts';
import type { Layout } from './layout.ts';

/** What a blank tuple holds in each position. */
export const UNCHANGED: object = {};

/** `replace` for any tuple: one of a subclass, with a `review` hook, or of any size. */
export function replace(
  type: TupleClass,
  layout: Layout,
  tuple: unknown[],
  changes: unknown,
): readonly unknown[] {
  // A spread has no fast path for a subclass of Array.
  const items = new Array(tuple.length);
  for (let index = 0; index < items.length; index++) items[index] = tuple[index];
  return create(type, layout, assign(type, layout, items, changes));
}

/** `replace` into a blank tuple, which spares changing a prototype (benchmark ``tuple `replace` ``). */
export function fillBlank(
  type: TupleClass,
  layout: Layout,
  tuple: unknown[],
  blank: unknown[],
  changes: unknown,
): readonly unknown[] {
  const { positions } = layout;
  assign(type, layout, blank, changes);
  for (let index = 0; index < positions.length; index++) {
    const item = blank[index];
    if (item === UNCHANGED) blank[index] = tuple[index];
    else if (item === undefined) blank[index] = positions[index]?.default;
  }
  return Object.freeze(blank);
}
