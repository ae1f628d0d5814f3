import { Enum, StrEnum, toPlain } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { NamedTuple } from '@pyenum/named-tuple';
import { times } from './inputs.ts';
import type { Pair } from './pair.ts';

const Color = Enum('Color', 'RED GREEN BLUE');
const Mode = StrEnum('Mode', 'FAST SAFE');
const Perm = Flag('Perm', 'R W X');
const Point = NamedTuple('Point', 'x y');

const rows = times(10_000, (id) => ({
  id,
  title: `Job ${id}`,
  mode: id % 2 ? Mode.FAST : Mode.SAFE,
  perm: Perm(id % 8),
  at: Point(id, -id),
  colors: [Color((id % 3) + 1), Color.RED],
  made: new Date(id),
}));

export const toPlainPairs: Pair[] = [
  {
    work: '`toPlain` of 10,000 rows',
    peer: '`structuredClone`',
    target: 1,
    count: 1,
    ours: () => toPlain(rows),
    theirs: () => structuredClone(rows),
  },
];
