import { bitsOf, type Flagged } from './cell.ts';
import { positionsOf } from './integer.ts';
import type { Space } from './space.ts';

/** The single-bit members within some bits, in order of definition. */
export function singlesIn({ singles }: Space, bits: bigint): Flagged[] {
  return positionsOf(bits)
    .flatMap((at) => singles.get(at) ?? [])
    .sort((a, b) => a.order - b.order)
    .map(({ member }) => member);
}

/** The members that name a combination, as CPython picks them, and the bits that they leave out. */
export function partsOf(space: Space, bits: bigint): { members: Flagged[]; rest: bigint } {
  const members = singlesIn(space, bits);
  let rest = bits & ~space.singlesMask;
  if (rest) {
    for (const member of space.multiples) {
      if (bitsOf(member) & ~bits) continue;
      members.push(member);
      rest &= ~bitsOf(member);
    }
  }
  return { members, rest };
}

/** A combination's `name`. It is worked out when it is read, as an extension can change it. */
export const LAZY_NAME: PropertyDescriptor = {
  enumerable: true,
  get(this: Flagged): string | null {
    const { members, rest } = partsOf(this._cell_.space, bitsOf(this));
    if (!members.length) return null;
    return members.map(({ name }) => name).join('|') + (rest ? `|${rest}` : '');
  },
};
