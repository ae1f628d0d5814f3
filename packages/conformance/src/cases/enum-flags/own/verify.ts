import { own } from '../../../case.ts';

export const verifyCases = [
  own('NAMED_FLAGS names the masks with unnamed bits', (api, expect) => {
    const { Flag, NAMED_FLAGS, ValueError, verify } = api;
    for (const [body, fault] of [
      [{ A: 1, C: 3 }, 'alias C is missing value 0x2'],
      [{ A: 1, B: 3, C: 5, D: 9 }, 'aliases B, C and D are missing combined values of 0xe'],
      [
        { RED: 1, GREEN: 2, BLUE: 4, WHITE: 15, NEON: 31 },
        'aliases WHITE and NEON are missing combined values of 0x18',
      ],
      [{ A: 1, C: 2 ** 40 + 1 }, 'alias C is missing value 0x10000000000'],
    ]) {
      const text = `invalid Flag 'F': ${fault} [use enum.show_flag_values(value) for details]`;
      expect.throws(() => verify(Flag('F', body), NAMED_FLAGS), ValueError, text);
    }
    const Good = Flag('Good', { NONE: 0, A: 1, D: 8, BOTH: 9 });
    expect.same(verify(Good, NAMED_FLAGS), Good);
  }),
  own('CONTINUOUS on a flag looks for skipped bits', (api, expect) => {
    const { CONTINUOUS, Flag, ValueError, verify } = api;
    const check = (body: object) => () => verify(Flag('F', body), CONTINUOUS).name;
    const text = "invalid flag 'F': missing values 4, 8, 16";
    expect.throws(check({ A: 2, B: 32 }), ValueError, text);
    expect.throws(check({ A: 1, B: 2, D: 8 }), ValueError, "invalid flag 'F': missing values 4");
    const wide = check({ A: 1, B: 1n << 65_535n });
    expect.same(expect.throws(wide, ValueError, /, 1073741824, 2147483$/).message.length, 256);
    for (const body of [{ A: 4, B: 8, C: 16, MASK: 255 }, { A: 8 }, { NONE: 0 }]) {
      expect.same(check(body)(), 'F');
    }
  }),
  own('UNIQUE on a flag allows masks but no second name', (api, expect) => {
    const { Flag, UNIQUE, ValueError, verify } = api;
    const F = Flag('F', { A: 1, B: 2, BOTH: 3 });
    expect.same(verify(F, UNIQUE), F);
    const text = "aliases found in <flag 'F'>: B -> A";
    expect.throws(() => verify(Flag('F', { A: 1, B: 1 }), UNIQUE), ValueError, text);
  }),
];
