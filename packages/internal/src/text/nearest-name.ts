import { fold } from './fold.ts';

// Enough to tell names apart, and it bounds the work for each of them.
const LONGEST = 32;

/** The name that takes the fewest edits to reach from this text, if half of it needs none. */
export function nearest(text: string, names: Iterable<string>): string | undefined {
  const from = fold(text).slice(0, LONGEST);
  let best: string | undefined;
  let fewest = LONGEST;
  for (const name of names) {
    const to = fold(name).slice(0, LONGEST);
    const edits = distance(from, to);
    if (edits < fewest && edits * 2 <= Math.max(from.length, to.length)) {
      [best, fewest] = [name, edits];
    }
  }
  return best;
}

function distance(from: string, to: string): number {
  const row = [...Array(to.length + 1).keys()];
  for (let i = 0; i < from.length; i++) {
    let diagonal = i;
    let left = i + 1;
    for (let j = 1; j <= to.length; j++) {
      const above = row[j] as number;
      left = Math.min(above + 1, left + 1, diagonal + (from[i] === to[j - 1] ? 0 : 1));
      row[j] = left;
      diagonal = above;
    }
  }
  return to ? (row[to.length] as number) : from.length;
}
