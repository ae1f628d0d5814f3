import { mustBe } from '../messages.ts';
import { entriesOf } from '../table/entries-of.ts';
import type { Bits } from '../table/table.ts';
import type { IntEnum, Options, Source } from '../types/definition.ts';
import { publish, readOptions, tabulate } from './define.ts';
import { readSource } from './read-source.ts';

export function checkInteger(value: unknown, subject: string): Bits {
  if (typeof value === 'bigint') return value;
  if (!Number.isSafeInteger(value)) throw mustBe(subject, 'a safe integer or a bigint', value);
  return (value as number) + 0;
}

/**
 * An enum whose members are integers. Bare names are counted from `start`, which is 1 as in Python.
 *
 * @example
 * const Step = intEnum('Step', ['ONE', 'TWO'], { start: 0 }); // { ONE: 0, TWO: 1 }
 * type Step = ValueOf<typeof Step>; // 0 | 1
 */
export function intEnum<const From extends Source<Bits>, const Start extends number = 1>(
  name: string,
  source: From,
  options?: Options<From> & { readonly start?: Start },
): IntEnum<From, Start> {
  const { labels, start = 1 } = readOptions(name, options, ['labels', 'start']);
  const members = readSource(name, source, {
    entries: entriesOf,
    generate: (_, index) => (start as number) + index,
    check: checkInteger,
  });
  return publish(tabulate(name, members, labels));
}
