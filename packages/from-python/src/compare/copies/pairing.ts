// Decides which of Python's enums a copy is a copy of, where no comment says so.

import { type Copy, valueText } from './copy.ts';
import { agrees, differencesOf, isPartial, valuesOf } from './differences.ts';
import { isSample } from './file-kinds.ts';
import { folded, stemsOf, wordsOf } from './names.ts';
import type { Original } from './originals.ts';

export interface Pairing {
  readonly original: Original;
  /** A pairing that is only likely is listed, and does not fail the run. */
  readonly isLikely: boolean;
}

type Lookup = Pick<ReadonlySet<string>, 'has' | 'size'>;

const MOST = 0.5;

/** The share of the larger of two sets that both have. */
const overlap = (ours: readonly string[], theirs: Lookup): number =>
  ours.filter((each) => theirs.has(each)).length / Math.max(ours.length, theirs.size, 1);

/** What tells one enum from another. Many have the value 1, so a number counts only with its name. */
const markOf = (name: string | undefined, value: string): string =>
  value.startsWith("'") ? value : `${folded(name ?? '')} = ${value}`;

function indexBy(
  originals: readonly Original[],
  keysOf: (original: Original) => Iterable<string>,
): (key: string) => Original[] {
  const index = new Map<string, Original[]>();
  for (const original of originals) {
    for (const key of new Set(keysOf(original)))
      if (!index.get(key)?.push(original)) index.set(key, [original]);
  }
  return (key) => index.get(key) ?? [];
}

/** The candidate with the highest score, if any has one. In a tie, one that agrees wins. */
function best(
  copy: Copy,
  among: readonly Original[],
  scoreOf: (original: Original) => number,
): Original | undefined {
  const candidates = [...new Set(among)];
  const scores = candidates.map(scoreOf);
  const top = scores.reduce((most, score) => Math.max(most, score), 0);
  const tied = candidates.filter((_, at) => top > 0 && scores[at] === top);
  return tied.find((original) => agrees(differencesOf(copy, original))) ?? tied[0];
}

/** A namesake that shares no value, but has most of the copy's members by name. */
function withSameMembers(copy: Copy, namesakes: readonly Original[]): Original | undefined {
  // An item of an array or a union has no name, and its value may be Python's name for it.
  const names = copy.members.flatMap(({ name, value, isIgnored }) =>
    value === undefined || isIgnored ? [] : folded(name === undefined ? value : valueText(name)),
  );
  return best(copy, namesakes, ({ members }) => {
    const theirs = new Set([...members.keys()].map((name) => folded(valueText(name))));
    const share = overlap([...new Set(names)], theirs);
    return share > MOST ? share : 0;
  });
}

/** A function that gives the enum that a copy is paired with, if any. */
export function pairerFor(originals: readonly Original[]): (copy: Copy) => Pairing | undefined {
  const marks = new Map(
    originals.map((each) => [
      each,
      new Set([...each.members].map(([name, { value }]) => markOf(name, value))),
    ]),
  );
  const marksOf = (original: Original) => marks.get(original) as Set<string>;
  const withName = indexBy(originals, ({ names }) => names.flatMap(stemsOf));
  const withMark = indexBy(originals, marksOf);

  /** An enum that shares most of its values. Words that the two names share decide between several. */
  function withSameValues(copy: Copy): Original | undefined {
    const all = copy.members.flatMap(({ name, value, isIgnored }) =>
      value === undefined || isIgnored ? [] : markOf(name, value),
    );
    const own = [...new Set(all)];
    if (own.length < 2 || isPartial(copy)) return undefined;
    // An enum with most of the values has one of the rarer half, so 'active' need not lead to all.
    const holders = own.map(withMark).sort((a, b) => a.length - b.length);
    return best(copy, holders.slice(0, Math.ceil(own.length * (1 - MOST))).flat(), (original) => {
      const share = overlap(own, marksOf(original));
      if (share <= MOST) return 0;
      return share + overlap(wordsOf(copy.name), new Set(wordsOf(original.names[0] as string)));
    });
  }

  return (copy) => {
    const values = valuesOf(copy);
    const namesakes = stemsOf(copy.name).flatMap(withName);
    const named = best(copy, namesakes, ({ holders }) => overlap(values, holders));
    if (named) return { original: named, isLikely: isSample(copy.file) };
    const alike = withSameMembers(copy, namesakes) ?? withSameValues(copy);
    return alike && { original: alike, isLikely: true };
  };
}
