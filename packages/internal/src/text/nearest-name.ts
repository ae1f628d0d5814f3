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
  let row = [...Array(to.length + 1).keys()];
  for (let i = 0; i < from.length; i++) {
    let left = LONGEST;
    row = row.map((above, j, last) => {
      left = Math.min(above + 1, left + 1, (last[j - 1] ?? LONGEST) + +(from[i] !== to[j - 1]));
      return left;
    });
  }
  return row[to.length] as number;
}
