import { repr } from '@pyenum/builtins';
import { isIntegerText } from '@pyenum/internal/numerals';
import type { Table } from '@pyenum/internal/text/table';
import type { Registry } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { get, has, hasBigints, owns, type Searched } from './by-value.ts';

/** A table that can take in what its enum has gained. */
interface Growing extends Table<AnyMember> {
  /** How the members printed when it was made. `globalEnum` changes that. */
  readonly style: unknown;
  grow(): void;
}

const tables = /* @__PURE__ */ new WeakMap<object, Growing>();

function createTable(within: Searched & Partial<Registry>): Growing {
  const { name, members, byValue } = within;
  const rows: Growing['rows'] = [];
  // A map's iterator goes on to later entries, as long as it is never asked for one too many.
  const named = members.entries();
  let names = 0;
  return {
    name,
    repr,
    rows,
    style: within.repr,
    grow() {
      for (const [value, member] of byValue.entries(rows.length - names)) {
        rows.push([member, value]);
      }
      for (; names < members.size; names++) {
        const [key, member] = named.next().value as [string, AnyMember];
        rows.push([member, member.value, key, String(member)]);
      }
    },
    label(member) {
      try {
        const { label, phrase } = member as { label?: unknown; phrase?: unknown };
        return typeof label === 'function' ? label.call(member) : (label ?? phrase);
      } catch {
        // A method that needs arguments gives no label.
        return undefined;
      }
    },
    other(integer) {
      if (!isIntegerText(integer)) return undefined;
      const isNarrow = Number.isSafeInteger(+integer) && !hasBigints(within);
      const value = isNarrow ? +integer : BigInt(integer);
      const member = (within.options.missing || has(within, value)) && get(within, value);
      return owns(within.type, member) ? member : undefined;
    },
  };
}

/** What an enum's text is read against. It outlives extensions (`bench:scale`, `tryParse`). */
export function textTable(within: Searched & Partial<Registry>): Table<AnyMember> {
  let table = tables.get(within);
  if (!table || table.style !== within.repr || within.change) table = createTable(within);
  // A change that is under way may yet be undone.
  if (!within.change) tables.set(within, table);
  table.grow();
  return table;
}
