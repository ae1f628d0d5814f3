import type { Table as TextTable } from '@pyenum/internal/text/table';
import { quote } from '../messages.ts';
import type { Table } from '../table/table.ts';

/** A member as the reader needs it: an object, since a value may be `0` or `''`. */
export interface Member {
  readonly value: unknown;
}

/** What an enum's text is read against, with its members by value. */
export interface Readable extends TextTable<Member> {
  readonly byValue: Map<unknown, Member>;
}

const readables = /* @__PURE__ */ new WeakMap<Table, Readable>();

function createReadable({ name = 'value', members, labels }: Table): Readable {
  const byValue = new Map<unknown, Member>();
  const reprs = new Map<unknown, string>();
  const repr = (item: unknown): string => reprs.get(item) ?? quote(item);
  return {
    name,
    repr: (item) => (Array.isArray(item) ? `[${item.map(repr).join(', ')}]` : repr(item)),
    rows: [...members].map(([key, value]) => {
      const member = byValue.get(value) ?? { value };
      byValue.set(value, member);
      reprs.set(member, reprs.get(member) ?? `<${name}.${key}: ${quote(value)}>`);
      return [member, value, key];
    }),
    byValue,
    label: ({ value }) => labels?.get(value),
  };
}

/** An enum's table as the reader takes it. It is made on the first use. */
export function textTable(table: Table): Readable {
  if (!readables.has(table)) readables.set(table, createReadable(table));
  return readables.get(table) as Readable;
}
