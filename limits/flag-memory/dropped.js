// Prints how many flags, and how many combinations of a living flag, outlive their last use.
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { settle } from './settle.js';

function useFlag(Kind) {
  const Perm = Kind('Perm', 'R W X', { boundary: 'keep' });
  for (let value = 0; value < 3000; value++) Perm(value).or(Perm.R);
  return new WeakRef(Perm);
}

const alive = (references) => references.filter((reference) => reference.deref()).length;

const flags = Array.from({ length: 40 }, (_, index) => useFlag(index % 2 ? Flag : IntFlag));
const Living = IntFlag('Living', 'A B');
const combinations = Array.from({ length: 20_000 }, (_, value) => new WeakRef(Living(value)));
await settle();
console.log(
  JSON.stringify({ flags: alive(flags), combinations: alive(combinations), size: Living.size }),
);
