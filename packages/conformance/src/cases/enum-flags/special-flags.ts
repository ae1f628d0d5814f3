import { port } from '../../case.ts';

const BITS = { ONE: 1, TWO: 2, FOUR: 4 };

export const specialFlagCases = [
  port(
    'TestSpecial.test_using_members_as_nonmember',
    { omits: 'Working the non-member out from A and B: an entry cannot read its neighbours' },
    ({ Flag, auto, nonmember }, expect) => {
      for (const body of [
        { A: 1, B: 2 },
        { A: auto(), B: auto() },
      ]) {
        const Mask = Flag('Mask', { ...body, ALL: nonmember(1 | 2) });
        expect.equal([Mask.A.value, Mask.B.value, Mask.ALL], [1, 2, 3]);
      }
    },
  ),
  port('TestSpecial.test_contains_different_types_same_members', ({ IntEnum, IntFlag }, expect) => {
    const Count = IntEnum('Count', { X: 1 });
    const Bits = IntFlag('Bits', { X: 1 });
    expect.true(Bits.has(Count.X));
    expect.true(Count.has(Bits.X));
  }),
  port('TestSpecial.test_custom_flag_bitwise', ({ Flag, mixin }, expect) => {
    const Bits = mixin(Number, Flag)('Bits', BITS);
    expect.true(Bits.ONE.or(Bits.TWO) instanceof Bits);
    expect.true(Bits.ONE.or(2) instanceof Bits);
  }),
  port(
    'TestSpecial.test_int_flags_copy',
    {
      differs:
        'There is no copy protocol: a look-up is the shallow copy, and the codec the deep one',
    },
    ({ IntFlag, createCodec }, expect) => {
      const Bits = IntFlag('Bits', BITS);
      const { stringify, parse } = createCodec({ Bits });
      const both = Bits.ONE.or(Bits.TWO);
      for (const flags of [both, both.or(8)]) {
        expect.same(Bits(flags), flags);
        expect.same(parse(stringify(flags)), flags);
      }
      expect.same(Bits(both.or(8)).value, 11);
    },
  ),
  port(
    'TestSpecial.test_flag_with_custom_new',
    { omits: 'The private _all_bits_' },
    ({ Flag, IntFlag, KEEP, mixin }, expect) => {
      const toValue = (position: number) => 1n << BigInt(position);
      const bit = 158456325028528675187087900672n;
      for (const Char of [
        IntFlag('Char', { a: 97 }, { toValue }),
        mixin(Number, Flag)('Char', { a: 97 }, { toValue, boundary: KEEP }),
      ]) {
        expect.same(Char.all.value, bit);
        expect.true(Char.a.equals(bit));
        expect.true(Char.a.or(1).equals(bit + 1n));
      }
      const Char = Flag('Char', { a: 97, z: 1 }, { toValue });
      expect.equal(
        [Char.all.value, Char.a.value, Char.a.or(Char.z).value],
        [bit + 2n, bit, bit + 2n],
      );
    },
  ),
  port('TestSpecial.test_no_members', ({ Enum, Flag }, expect) => {
    for (const kind of [Enum, Flag]) expect.throws(() => kind(7), TypeError, /has no members/);
  }),
];
