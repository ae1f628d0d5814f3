import { fold } from './fold.ts';
import type { ByText, Index, Row, Table } from './table.ts';

const createIndex = <Member>(signed?: boolean): Index<Member> => ({
  maps: [new Map(), new Map(), new Map(), new Map()],
  size: 0,
  signed,
});

function file<Member>(map: ByText<Member>, text: string, member: Member): void {
  map.set(text, (map.get(text) ?? new Set<Member>()).add(member));
}

const textOf = (table: Table<unknown>, value: unknown): string =>
  typeof value === 'string' ? value : table.repr(value);

/** The members by value, by name, by how they print, and by number. */
export function exactIndex<Member>(table: Table<Member>): Index<Member> {
  table.exact ??= createIndex();
  const index = table.exact;
  for (; index.size < table.rows.length; index.size++) {
    const [values, names, printed, numbers] = index.maps;
    const [member, value, name, text] = table.rows[index.size] as Row<Member>;
    file(values, textOf(table, value), member);
    if (name) file(names, name, member);
    if (text !== undefined) file(printed, text, member);
    if (typeof value === 'number' || typeof value === 'bigint') file(numbers, `${value}`, member);
  }
  return index;
}

/** The members by label or repr, by label loosely spelt, and by name or value loosely spelt. */
export function looseIndex<Member>(table: Table<Member>): Index<Member> {
  table.loose ??= createIndex();
  const index = table.loose;
  for (; index.size < table.rows.length; index.size++) {
    const [labels, looseLabels, spellings] = index.maps;
    const [member, value, name = ''] = table.rows[index.size] as Row<Member>;
    const given = table.label(member);
    const label = typeof given === 'string' ? given : '';
    const text = textOf(table, value);
    if (!index.signed && /\+\s*\d/.test(text + label)) {
      table.loose = createIndex(true);
      return looseIndex(table);
    }
    const fileLoosely = (map: ByText<Member>, spelling: string): void => {
      const key = fold(spelling, index.signed);
      // Blank text is not a loose spelling of anything.
      if (key) file(map, key, member);
    };
    file(labels, table.repr(member), member);
    if (label.trim()) file(labels, label, member);
    fileLoosely(looseLabels, label);
    if (text === value) fileLoosely(spellings, text);
    // In `O_: 'O-'` and `_5: -5`, the underscore stands for the sign.
    if (!(/^_|_$/.test(name) && /^[-+]|[-+]$/.test(text))) fileLoosely(spellings, name);
  }
  return index;
}
