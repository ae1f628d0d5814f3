import type { Flagged, Space } from './space.ts';

/** Those of `members` that lie wholly within some bits. */
export function within(members: readonly Flagged[], bits: bigint): Flagged[] {
  return members.filter(({ _bits_: own }) => (own & bits) === own);
}

/** The names of the members that make up some bits, as CPython picks them, and the bits left out. */
export function partsOf(space: Space, bits: bigint): [names: unknown[], rest: bigint] {
  const unnamed = bits & ~space.singlesMask;
  const members = within(unnamed ? [...space.singles, ...space.multiples] : space.singles, bits);
  return [
    members.map(({ name }) => name),
    members.reduce((rest, member) => rest & ~member._bits_, bits),
  ];
}

/** A combination's `name`. It is worked out when it is read, as an extension can change it. */
export const LAZY_NAME: PropertyDescriptor = {
  enumerable: true,
  get(this: Flagged): string | null {
    const [names, rest] = partsOf(this._space_, this._bits_);
    return names.length ? names.join('|') + (rest ? `|${rest}` : '') : null;
  },
};
