import { type Bits, firstNames, type Table } from '../table/table.ts';

/** The same table, read as a flag whose empty value is `zero`. */
export function flagTable(table: Table, zero: Bits): Table {
  // The operators work on numbers and on bigints alike, which the compiler cannot be told.
  const all = firstNames(table.members) as Map<number, string>;
  const singles = new Map([...all].filter(([bits]) => bits && (bits & -bits) === bits));
  let mask = zero as number;
  for (const [bits] of all) mask |= bits;

  function nameOf(value: number): string {
    const parts: (string | number)[] = [];
    let rest = value;
    for (const [bits, name] of singles) {
      if (value & bits) {
        parts.push(name);
        rest ^= bits;
      }
    }
    if (rest) parts.push(rest);
    return parts.join('|');
  }

  return {
    ...table,
    names: singles,
    flag: { mask, nameOf: (value) => all.get(value as number) ?? nameOf(value as number) },
  };
}
