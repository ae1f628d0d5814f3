import { flagTable } from '../flags/flag-table.ts';
import { mustBe } from '../messages.ts';
import { entriesOf } from '../table/entries-of.ts';
import type { Bits } from '../table/table.ts';
import type { IntFlag, Options, Source } from '../types/definition.ts';
import { publish, readOptions, tabulate } from './define.ts';
import { checkInteger } from './int-enum.ts';
import { readSource } from './read-source.ts';

/**
 * A set of bits that `|` and `&` combine. Bare names are 1, 2, 4 and so on.
 *
 * @example
 * const Perm = intFlag('Perm', 'READ WRITE ADMIN');
 * Perm.READ | Perm.ADMIN; // 5
 */
export function intFlag<const From extends Source<Bits>, const Big extends boolean = false>(
  name: string,
  source: From,
  options?: Options<From> & { readonly bigint?: Big },
): IntFlag<From, Big> {
  const { labels, bigint } = readOptions(name, options, ['labels', 'bigint']);
  const members = readSource(name, source, {
    entries: entriesOf,
    generate: (_, index) => (bigint ? 1n << BigInt(index) : 2 ** index),
    check: checkInteger,
  }) as Map<string, Bits>;
  const isBig = bigint || [...members.values()].some((value) => typeof value === 'bigint');
  for (const [key, value] of members) {
    if (value < 0 || (!isBig && value >= 2 ** 31))
      throw mustBe(`${name}.${key}`, 'within 31 bits, or a bigint', value);
    if (isBig) members.set(key, BigInt(value));
  }
  return publish(flagTable(tabulate(name, members, labels), isBig ? 0n : 0));
}
