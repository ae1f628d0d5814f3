import { field, NamedTuple } from '@pyenum/named-tuple';
import { Record as ImmutableRecord } from 'immutable';
import { shuffled, times } from './inputs.ts';
import type { Pair } from './pair.ts';

const Point = NamedTuple('Point', [
  ['x', field<number>()],
  ['y', field<number>()],
  ['z', field<number>()],
]);
const PointRecord = ImmutableRecord({ x: 0, y: 0, z: 0 });

const numbers = shuffled(times(100, (n) => n + 1));
const points = numbers.map((n) => Point(n, n + 1, n + 2));
const records = numbers.map((n) => PointRecord({ x: n, y: n + 1, z: n + 2 }));
const peer = "Immutable's `Record`";

export const tuplePairs: Pair[] = [
  {
    work: 'tuple creation',
    peer,
    target: 0.35,
    ours: () => numbers.map((n) => Point(n, n + 1, n + 2)),
    theirs: () => numbers.map((n) => PointRecord({ x: n, y: n + 1, z: n + 2 })),
  },
  {
    work: 'tuple field read',
    peer,
    target: 0.7,
    ours() {
      let sum = 0;
      for (const point of points) sum += point.y;
      return sum;
    },
    theirs() {
      let sum = 0;
      for (const record of records) sum += record.y;
      return sum;
    },
  },
  {
    work: 'tuple `replace`',
    peer: "`set` of Immutable's `Record`",
    target: 1.5,
    ours: () => points.map((point, y) => point.replace({ y })),
    theirs: () => records.map((record, y) => record.set('y', y)),
  },
];
