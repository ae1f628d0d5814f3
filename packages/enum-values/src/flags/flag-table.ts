import { currentBits } from '../labels/current-bits.ts';
import type { Table } from '../table/table.ts';

// The operators work on numbers and on bigints alike, which the compiler cannot be told. So in this
// folder a value that may be either is cast to `number`.
type Named = [bits: number, name: string];

/** The same table, read as a flag. */
export function flagTable(table: Table, isBigint: boolean): Table {
  const named = [...table.names] as Named[];
  const singles = named.filter(([bits]) => bits && (bits & -bits) === bits);
  const mask = named.reduce((all, [bits]) => all | bits, (isBigint ? 0n : 0) as number);

  function nameOf(value: number): string {
    const parts = new Set<string | number>();
    let rest = value;
    const take = ([bits, name]: Named): void => {
      if (bits && (bits & value) === bits) {
        parts.add(name);
        rest &= ~bits;
      }
    };
    singles.forEach(take);
    // As in CPython, members of several bits are named only if the single ones leave some out.
    if (rest) named.forEach(take);
    return [...(rest ? parts.add(rest) : parts)].join('|');
  }

  return {
    ...table,
    names: new Map(singles),
    flag: {
      mask,
      named: table.names,
      nameOf: (value) => table.names.get(value) ?? nameOf(value as number),
      rowsOf: (current) => currentBits(current, mask),
    },
  };
}
