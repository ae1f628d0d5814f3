import { flagTable } from '../flags/flag-table.ts';
import { mustBe, needsBigint, notANumber } from '../messages.ts';
import { entriesOf, hasEntries } from '../table/entries-of.ts';
import type { Bits } from '../table/table.ts';
import type { IntEnumType, IntFlagType, Source } from '../types/definition.ts';
import type { Options, OptionsParameter, OrDefault } from '../types/options.ts';
import { publish, readOptions, tabulate } from './define.ts';
import { checkInteger } from './int-enum.ts';
import { type Kind, readSource } from './read-source.ts';

/** Sets of bits, with bare names from the bit at `position` up. */
export function bits(isBigint: boolean, position = 0): Kind {
  function check(subject: string, given: unknown): Bits {
    const value = BigInt(checkInteger(subject, given));
    // `1 << 31` is negative, and is what one writes for the 32nd bit.
    if (!isBigint && (value >= 2 ** 31 || given === 1 << 31)) throw needsBigint(subject, value);
    if (value < 0) throw mustBe(subject, 'zero or more', value);
    if (value >> 65_536n)
      throw mustBe(subject, 'at most 65,536 bits wide', value.toString(2).length);
    if (!isBigint && typeof given === 'bigint') throw notANumber(subject);
    return isBigint ? value : Number(value);
  }
  const generate = (): Bits => (isBigint ? 1n << BigInt(position++) : 2 ** position++);
  return [check, generate, entriesOf];
}

/** Whether a source has a written bigint, which makes all of a flag's values bigints. */
export function hasBigint(source: unknown): boolean {
  return hasEntries(source) && Object.values(source).some((value) => typeof value === 'bigint');
}

/**
 * A set of bits that `|` and `&` combine. Bare names are 1, 2, 4 and so on.
 *
 * @example
 * const Perm = intFlag('Perm', 'READ WRITE ADMIN');
 * type Perm = ValueOf<typeof Perm>; // number
 * const granted: Perm = Perm.READ | Perm.ADMIN; // 5
 */
export function intFlag<
  const From extends Source<From, Bits>,
  const IsBigint extends boolean = false,
  const IsDistinct extends boolean = false,
  Name extends string = string,
  Given extends unknown[] = [{ bigint: IsBigint }],
>(
  name: Name,
  source: From,
  ...options: OptionsParameter<
    Options<IntEnumType<From>> & {
      /** Makes the values bigints, as a written bigint does. With numbers a flag has at most 31 bits. */
      readonly bigint?: IsBigint | undefined;
      /**
       * Makes it a compile error to give the bits of another distinct flag for this one's. Flags are
       * told apart by name. Nothing changes at run time.
       *
       * @example
       * const Perm = intFlag('Perm', 'READ WRITE', { distinct: true });
       * const Notify = intFlag('Notify', 'MAIL PUSH', { distinct: true });
       * hasAll(Perm.READ, Notify.PUSH); // does not compile
       */
      readonly distinct?: IsDistinct | undefined;
    },
    Given
  >
): IntFlagType<
  From,
  NoInfer<OrDefault<Given, 'bigint', IsBigint, false>>,
  NoInfer<IsDistinct extends true ? Name : never>
>;
// @__NO_SIDE_EFFECTS__
export function intFlag(name: string, source: unknown, options?: unknown): unknown {
  const {
    labels,
    bigint = false,
    distinct = false,
  } = readOptions(name, options, ['labels', 'bigint', 'distinct']);
  if (typeof bigint !== 'boolean') throw mustBe(`${name}: bigint`, 'true or false', bigint);
  if (typeof distinct !== 'boolean') throw mustBe(`${name}: distinct`, 'true or false', distinct);
  const isBigint = bigint || hasBigint(source);
  const members = readSource(name, source, bits(isBigint));
  return publish(flagTable(tabulate(name, members, labels), isBigint));
}
