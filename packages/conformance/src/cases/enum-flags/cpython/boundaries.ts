import type { Api } from '../../../api.ts';
import { port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

const GAPPED = { ONE: 1, TWO: 2, EIGHT: 8 };
const omits = 'Reading the private _boundary_: its effect is checked';

function expectBoundaries(api: Api, expect: Expect, kind: 'Flag' | 'IntFlag'): void {
  const { CONFORM, EJECT, KEEP, STRICT, ValueError, [kind]: Kind } = api;
  const Strict = Kind('Strict', GAPPED, { boundary: STRICT });
  expect.throws(() => Strict(5), ValueError, /invalid value 5/);
  expect.throws(() => Strict(7), ValueError, /invalid value 7/);

  const Conform = Kind('Conform', GAPPED, { boundary: CONFORM });
  expect.same(Conform(7), Conform.ONE.or(Conform.TWO));
  expect.same(Conform(~9), Conform.TWO);

  expect.same(Kind('Eject', GAPPED, { boundary: EJECT })(7), 7);

  const Keep = Kind('Keep', { b: 3, c: 4, d: 6 }, { boundary: KEEP });
  expect.equal([[...Keep], Keep(3), Keep(6)], [[Keep.c], Keep.b, Keep.d]);
}

export const boundaryCases = [
  port('OldTestFlag.test_boundary', { omits }, (api, expect) => {
    const { Flag, IntFlag, ValueError } = api;
    expectBoundaries(api, expect, 'Flag');
    const [Skip, IntSkip] = [Flag, IntFlag].map((Kind) => Kind('Skip', { A: 1, B: 2, C: 6 }));
    for (const { A, C } of [Skip, IntSkip]) expect.true(A.or(C).has(C));
    expect.throws(() => Skip(42), ValueError, /'Skip'> invalid value 42/);
    expect.same(IntSkip(42).value, 42);

    const Hint = Flag('Hint', { Hidden: 0x10, Digits: 0x01, Letters: 0x02, OnlyMask: 0x0f });
    expect.same(String(Hint.Hidden.or(Hint.OnlyMask)), 'Hint.Hidden|Digits|Letters|OnlyMask');
  }),
  port(
    'OldTestIntFlag.test_boundary',
    { omits, differs: "Another flag's member counts as its value, and is not named in the repr" },
    (api, expect) => {
      const { IntFlag, STRICT, repr } = api;
      expectBoundaries(api, expect, 'IntFlag');
      const Simple = IntFlag('Simple', { SINGLE: 1 });
      const mixed = Simple.SINGLE.or(IntFlag('Iron', GAPPED, { boundary: STRICT }).TWO);
      expect.equal([mixed.equals(3), mixed instanceof Simple], [true, true]);
      expect.equal([repr(mixed), String(mixed)], ['<Simple.SINGLE|2: 3>', '3']);
    },
  ),
];
