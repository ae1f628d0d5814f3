import { equals } from '@pyenum/builtins';
import { isIntegerText } from '@pyenum/internal/numerals';
import { anyOf, flagSchemas, subsetsOf } from '@pyenum/internal/schema/flag-schema';
import { indexByJson, soleInputs } from '@pyenum/internal/schema/json-index';
import { listValues } from '@pyenum/internal/schema/list-values';
import { toJson } from '@pyenum/internal/schema/to-json';
import type { JsonSchema, Side } from '@pyenum/internal/schema/types';
import { createValueMap } from '@pyenum/internal/value-map';
import { holds } from '../lookup/by-value.ts';
import type { Bits, Table } from '../table/table.ts';

/** How an enum's values travel as JSON. */
export interface JsonReader {
  /** The values that an input stands for. */
  holders(input: unknown): unknown[];
  describe(side: Side): JsonSchema;
}

const readers = /* @__PURE__ */ new WeakMap<Table, JsonReader>();

/** The reader of a table, which is made once. */
export function jsonReaderOf(table: Table): JsonReader {
  let reader = readers.get(table);
  if (!reader) {
    reader = table.flag ? readFlags(table, table.flag.mask) : readValues(table);
    readers.set(table, reader);
  }
  return reader;
}

function readValues({ names }: Table): JsonReader {
  // A safe number finds a bigint here, and an array its equal.
  const byValue = createValueMap<unknown[]>(equals);
  for (const value of names.keys()) if (!byValue.get(value)) byValue.add(value, [value]);
  const byJson = indexByJson(names.keys(), toJson, equals);
  const holders = (input: unknown): unknown[] =>
    names.has(input) ? [input === 0 ? 0 : input] : (byValue.get(input) ?? byJson.get(input) ?? []);
  return {
    holders,
    describe(side) {
      const written = [...byJson.direct.keys()];
      const values = byValue.entries().map(([value]) => toJson(value));
      const listed =
        side === 'input' ? soleInputs([...written, ...values], holders, equals) : written;
      // A copy, as the caller may change the schema.
      return listValues(listed.map(toJson));
    },
  };
}

function readFlags(table: Table, mask: Bits): JsonReader {
  const isBigint = typeof mask === 'bigint';
  const asValue = isBigint ? BigInt : Number;
  const holders = (input: unknown): unknown[] => {
    const isExact =
      typeof input === 'bigint' ||
      Number.isSafeInteger(input) ||
      (isBigint && isIntegerText(input));
    const value = isExact && asValue(BigInt(input as Bits));
    return holds(table, value) ? [value] : [];
  };
  return {
    holders,
    describe(side) {
      const listed = subsetsOf(BigInt(mask))?.filter((bits) => holders(bits).length);
      return anyOf(flagSchemas(listed, mask, isBigint, side === 'input'));
    },
  };
}
