import type { Row } from '@pyenum/internal/choices/row';
import { singleBits } from '@pyenum/internal/choices/single-bits';
import { mustBe } from '../messages.ts';
import type { Bits } from '../table/table.ts';

/** A row for each bit of a flag's `current` value, which may be decimal text. */
export function currentBits(current: unknown, mask: Bits): Row[] {
  const bits = singleBits(current, mask);
  if (!bits) throw mustBe('choices: current', "a flag's bits", current);
  return bits.map((value) => ({ value }));
}
