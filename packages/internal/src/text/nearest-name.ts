import { fold } from './fold.ts';

/** The name that takes the fewest edits to reach from this text, if half of it needs none. */
export function nearest(text: string, names: Iterable<string>): string | undefined {
  // Enough to tell names apart, and it bounds the work for each of them.
  const longest = 32;
  const from = fold(text).slice(0, longest);
  let best: string | undefined;
  let fewest = longest;
  for (const name of names) {
    const to = fold(name).slice(0, longest);
    // Levenshtein's table, a row at a time. `edits` is the cell that was filled last.
    let row = [...Array(to.length + 1).keys()];
    let edits = to.length;
    for (let i = 0; i < from.length; i++) {
      row = row.map((above, j, last) => {
        edits = j ? Math.min(above, edits, (last[j - 1] as number) - +(from[i] === to[j - 1])) : i;
        return ++edits;
      });
    }
    if (edits < fewest && edits * 2 <= Math.max(from.length, to.length)) {
      best = name;
      fewest = edits;
    }
  }
  return best;
}
