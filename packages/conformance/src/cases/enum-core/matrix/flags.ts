import type { Loose } from '../../../api.ts';
import type { Expect } from '../../../expect.ts';
import { portEach } from '../../../matrix.ts';
import { CLASSES } from './classes.ts';

const FLAGS = CLASSES.filter(({ isFlag }) => isFlag);

/** Checks that every combination of the single bits, and `MASK`, inverts within `within`. */
function checkInversions(expect: Expect, Type: Loose, within: number): void {
  const none = Type(0);
  const combinations = [none];
  for (const single of Type) combinations.push(...combinations.map((each) => each.or(single)));
  expect.equal(combinations.map(({ value }) => value).sort(), [...Array(2 ** Type.size).keys()]);
  for (const each of combinations) {
    expect.same(each.not(), Type(within - each.value), `the inverse of ${each.value}`);
  }
  expect.same(Type.MASK.not(), none);
}

export const flagCases = [
  portEach(
    FLAGS,
    'test_default_missing_with_wrong_type_value',
    ({ ValueError }, expect, { Main }) => {
      const error = expect.throws(() => Main('RED'), ValueError, "'RED' is not a valid MainEnum");
      expect.same(error.cause, undefined);
    },
  ),

  portEach(FLAGS, 'test_closed_invert_expectations', (_api, expect, { define }) => {
    checkInversions(expect, define('Two', { A: 1, B: 2, MASK: 3 }), 3);
    checkInversions(expect, define('Three', { X: 4, Y: 2, Z: 1, MASK: 7 }), 7);
  }),

  portEach(FLAGS, 'test_open_invert_expectations', (_api, expect, { define, label }) => {
    // Only under IntFlag's boundary, KEEP, does an inverse hold the mask's unnamed bits.
    const keeps = label === 'IntFlag';
    checkInversions(expect, define('Two', { A: 1, B: 2, MASK: 255 }), keeps ? 255 : 3);
    checkInversions(expect, define('Three', { X: 4, Y: 2, Z: 1, MASK: 31 }), keeps ? 31 : 7);
  }),

  portEach(
    FLAGS.filter(({ name }) => name === 'TestPlainFlagClass'),
    'test_none_member',
    (_api, expect, { define }) => {
      const { ON, UNSET } = define('Switch', { ON: 1, UNSET: null });
      expect.same(ON.value, 1);
      expect.same(UNSET.value, null);
      const refusal = "'Switch.UNSET' cannot be combined with other flags with";
      expect.throws(() => ON.or(UNSET), TypeError, `${refusal} |`);
      expect.throws(() => UNSET.and(ON), TypeError, `${refusal} &`);
      expect.throws(() => ON.xor(UNSET), TypeError, `${refusal} ^`);
      expect.throws(() => UNSET.not(), TypeError, "'Switch.UNSET' cannot be inverted");
    },
  ),
];
