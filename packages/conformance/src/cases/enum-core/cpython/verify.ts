import { port } from '../../../case.ts';
import { withFlags } from './with-flags.ts';

const HINT = '[use enum.show_flag_values(value) for details]';

export const verifyCases = [
  port(
    'TestVerify.test_continuous',
    ({ CONTINUOUS, Enum, Flag, ValueError, auto, verify }, expect) => {
      const Counted = Enum('Counted', { A: auto(), B: auto(), C: auto(), D: auto() });
      const Written = Enum('Written', { A: 3, B: 4, C: 5, D: 6 });
      expect.same(verify(Counted, CONTINUOUS), Counted);
      expect.same(verify(Written, CONTINUOUS), Written);

      for (const [type, text] of [
        [
          Enum('Gaps', { A: 3, B: 4, C: 11, D: 13 }),
          "invalid enum 'Gaps': missing values 5, 6, 7, 8, 9, 10, 12",
        ],
        [Flag('Gap', { A: 4, B: 8, C: 16, D: 64 }), "invalid flag 'Gap': missing values 32"],
        [Flag('Masked', { A: 4, B: 8, C: 11, D: 32 }), "invalid flag 'Masked': missing values 16"],
      ]) {
        expect.throws(() => verify(type, CONTINUOUS), ValueError, text);
      }
    },
  ),

  port('TestVerify.test_composite', (api, expect) => {
    const { Flag, IntFlag, NAMED_FLAGS, ValueError, showFlagValues, verify } = api;
    for (const Kind of [Flag, IntFlag]) {
      const Odd = Kind('Odd', { b: 3, c: 4, d: 6 });
      expect.equal([...Odd], [Odd.c]);
      expect.equal([Odd.b.value, Odd.c.value, Odd.d.value], [3, 4, 6]);
      expect.throws(
        () => verify(Odd, NAMED_FLAGS),
        ValueError,
        `invalid Flag 'Odd': aliases b and d are missing combined values of 0x3 ${HINT}`,
      );
      expect.throws(
        () => verify(Kind('Odd', { c: 4, d: 6 }), NAMED_FLAGS),
        ValueError,
        `invalid Flag 'Odd': alias d is missing value 0x2 ${HINT}`,
      );
    }
    expect.equal(showFlagValues(3), [1, 2]);
    expect.equal(showFlagValues(2), [2]);
  }),

  port('TestVerify.test_negative_alias', ({ Flag, NAMED_FLAGS, verify }, expect) => {
    const Axis = Flag('Axis', { X: 1, Y: 2, Z: 4, EVERY: -1 });
    expect.same(verify(Axis, NAMED_FLAGS), Axis);
  }),

  port('TestHelpers.test_iter_bits_lsb', ({ ValueError, showFlagValues }, expect) => {
    expect.equal(showFlagValues(7), [1, 2, 4]);
    expect.throws(() => showFlagValues(-8), ValueError, '-8 is not a positive integer');
  }),
].map(withFlags);
