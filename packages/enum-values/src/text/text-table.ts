import type { Table as TextTable } from '@pyenum/internal/text/table';
import { quote } from '../messages.ts';
import type { Table } from '../table/table.ts';

/** A member as the reader needs it: an object, since a value may be `0` or `''`. */
export class Member {
  declare readonly value: unknown;
  declare readonly path: string;

  constructor(value: unknown, path: string) {
    Object.assign(this, { value, path });
  }

  toString(): string {
    return typeof this.value === 'string' ? this.value : quote(this.value);
  }
}

/** What an enum's text is read against, with its members by value. */
export interface Readable extends TextTable<Member> {
  readonly byValue: Map<unknown, Member>;
}

const readables = /* @__PURE__ */ new WeakMap<Table, Readable>();

const reprItem = (item: unknown): string =>
  item instanceof Member ? `<${item.path}: ${quote(item.value)}>` : quote(item);

const repr = (given: unknown): string =>
  Array.isArray(given) ? `[${given.map(reprItem).join(', ')}]` : reprItem(given);

/** An enum's table as the reader takes it. It is made on the first use. */
export function textTable(table: Table): Readable {
  let readable = readables.get(table);
  if (!readable) {
    const { name = 'value', members, labels } = table;
    const byValue = new Map<unknown, Member>();
    const rows = [...members].map(([key, value]) => {
      const member = byValue.get(value) ?? new Member(value, `${name}.${key}`);
      byValue.set(value, member);
      return [member, value, key] as const;
    });
    readable = { name, repr, rows, byValue, label: ({ value }) => labels?.get(value) };
    readables.set(table, readable);
  }
  return readable;
}
