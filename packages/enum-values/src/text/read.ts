import { join } from '@pyenum/internal/text/flag-parts';
import type { FlagReading } from '@pyenum/internal/text/flag-table';
import { readFlag } from '@pyenum/internal/text/read-flag';
import { readMember } from '@pyenum/internal/text/read-member';
import { Refusal } from '@pyenum/internal/text/refusal';
import { MAX_TEXT } from '@pyenum/internal/text-limit';
import type { Table } from '../table/table.ts';
import { type Member, textTable } from './text-table.ts';

/** An array or a set, from any realm. The shared `isArrayOrSet` would add 30 bytes to a bundle. */
const isList = (input: unknown): input is Iterable<unknown> =>
  Array.isArray(input) || input instanceof Set || {}.toString.call(input) === '[object Set]';

/** The value that a text or a value stands for, or for a flag a list of them. */
export function read(table: Table, input: unknown): { value: unknown } | Refusal {
  const { flag, members } = table;
  const readable = textTable(table);
  const { byValue } = readable;
  const mask = BigInt(flag?.mask ?? 0);
  const isValue = (bits: bigint): boolean => (bits & mask) === bits;

  const readItem = (item: unknown): FlagReading<Member> => {
    if (typeof item !== 'string') {
      if (!flag || (typeof item !== 'bigint' && !Number.isSafeInteger(item))) {
        return byValue.get(item) ?? new Refusal(item);
      }
      // A negative number counts as its text does.
      if ((item as number) >= 0) return BigInt(item as number);
    }
    const text = `${item}`;
    if (text.length > MAX_TEXT)
      return new Refusal(text, 'it is past the limit of 1,000,000 characters');
    if (!flag) return readMember(readable, text, true) ?? new Refusal(text);
    return readFlag(
      {
        ...readable,
        mask,
        isValue,
        named: (name) => byValue.get(members.get(name)),
        find: (part, reach) => readMember(readable, part, reach),
      },
      text,
    );
  };

  const reading = flag && isList(input) ? join(readable, input, input, readItem) : readItem(input);
  if (typeof reading !== 'bigint') return reading;
  if (!isValue(reading)) return new Refusal(input, 'it has bits that no member has');
  return { value: typeof flag?.mask === 'number' ? Number(reading) : reading };
}
