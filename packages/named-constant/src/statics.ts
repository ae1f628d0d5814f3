import { equals, KeyError, repr } from '@pyenum/builtins';
import { REPR } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';
import { readOnlyMap } from '@pyenum/internal/read-only-map';
import { createValueMap } from '@pyenum/internal/value-map';
import { quote } from './messages.ts';
import type { Entry } from './source.ts';
import type { ConstantRecord, ConstantStatics } from './types.ts';

/** Makes the records of a group, and the look-ups over them. None of these uses `this`. */
export function createStatics(group: string, entries: Entry[]): ConstantStatics<ConstantRecord> {
  function show(this: ConstantRecord): string {
    return `<${group}.${this.name}: ${repr(this.value)}>`;
  }
  const byName = new Map<string, ConstantRecord>();
  const byValue = createValueMap<ConstantRecord>(equals);
  // The records themselves, and values that may have changed since they were indexed.
  const byIdentity = new Map<unknown, ConstantRecord>();
  for (const { name, value, doc, skipped } of entries) {
    if (skipped) continue;
    const record = Object.freeze(
      Object.defineProperty({ name, value, doc }, REPR, { value: show }),
    );
    byName.set(name, record);
    if (!byValue.get(value)) byValue.add(value, record);
    if (isObject(value) && !byIdentity.has(value)) byIdentity.set(value, record);
    byIdentity.set(record, record);
  }
  const records = [...byName.values()];

  function get(value: unknown): ConstantRecord | undefined {
    return byValue.get(value) ?? byIdentity.get(value);
  }

  return Object.freeze({
    name: group,
    size: records.length,
    members: readOnlyMap(byName, repr),
    names: Object.freeze([...byName.keys()]),
    values: Object.freeze(records.map((record) => record.value)),
    get,
    has: (value: unknown) => get(value) !== undefined,
    fromName(name: string) {
      const record = byName.get(name);
      if (!record) throw new KeyError(quote(name));
      return record;
    },
    toObject: () => Object.fromEntries(records.map(({ name, value }) => [name, value])),
    [Symbol.iterator]: () => records.values(),
  }) as ConstantStatics<ConstantRecord>;
}
