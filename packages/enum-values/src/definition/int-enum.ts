import { mustBe } from '../messages.ts';
import { entriesOf } from '../table/entries-of.ts';
import type { Bits } from '../table/table.ts';
import type { IntEnumType, Source } from '../types/definition.ts';
import type { Options, OptionsParameter, OrDefault } from '../types/options.ts';
import { publish, readOptions, tabulate } from './define.ts';
import { type Kind, readSource } from './read-source.ts';

export function checkInteger(subject: string, value: unknown): Bits {
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) {
    throw mustBe(subject, 'a safe integer or a bigint', value);
  }
  // `-0` is kept as `0`.
  return value === 0 ? 0 : (value as Bits);
}

/** Integers, with bare names counted from `next`. */
export function integers(next: Bits): Kind {
  return [checkInteger, () => next++, entriesOf];
}

/**
 * An enum whose members are integers. Bare names are counted from `start`, which is 1 as in Python.
 *
 * @example
 * const Step = intEnum('Step', ['ONE', 'TWO'], { start: 0 }); // { ONE: 0, TWO: 1 }
 * type Step = ValueOf<typeof Step>; // 0 | 1
 */
export function intEnum<
  const From extends Source<From, Bits>,
  const Start extends Bits = 1,
  Given extends unknown[] = [{ start: Start }],
>(
  name: string,
  source: From,
  ...options: OptionsParameter<
    Options<IntEnumType<From>> & {
      /** The value of the first bare name. */
      readonly start?: Start | undefined;
    },
    Given
  >
): IntEnumType<From, NoInfer<OrDefault<Given, 'start', Start, 1>>>;
// @__NO_SIDE_EFFECTS__
export function intEnum(name: string, source: unknown, options?: unknown): unknown {
  const { labels, start = 1 } = readOptions(name, options, ['labels', 'start']);
  const kind = integers(checkInteger(`${name}: start`, start));
  return publish(tabulate(name, readSource(name, source, kind), labels));
}
