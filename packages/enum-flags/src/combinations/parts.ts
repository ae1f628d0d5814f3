import type { Flagged, Space } from './space.ts';

/** Those of `members` that lie wholly within some bits. */
export function within(members: readonly Flagged[], bits: bigint): Flagged[] {
  return members.filter(({ _bits_: own }) => (own & bits) === own);
}

/** The names of the members that make up some bits, as CPython picks them, then any bits left out. */
export function partsOf(space: Space, bits: bigint): unknown[] {
  const unnamed = bits & ~space.singlesMask;
  const members = within(unnamed ? [...space.singles, ...space.multiples] : space.singles, bits);
  const names = members.map(({ name }) => name);
  const rest = members.reduce((left, member) => left & ~member._bits_, bits);
  return rest ? [...names, space.asValue(rest)] : names;
}

/** A combination's `name`. It is worked out when it is read, as an extension can change it. */
export const LAZY_NAME: PropertyDescriptor = {
  enumerable: true,
  get(this: Flagged): string | null {
    const parts = partsOf(this._space_, this._bits_);
    return typeof parts[0] === 'string' ? parts.join('|') : null;
  },
};
