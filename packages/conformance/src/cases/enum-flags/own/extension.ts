import { own } from '../../../case.ts';

export const extensionCases = [
  own('no result outlives an extension', ({ Flag, extendEnum, repr }, expect) => {
    const F = Flag('F', { LOW: 1, MID: 2 });
    expect.equal([F.LOW.not(), F.all.value, F(-1).value, F.has(5)], [F.MID, 3, 3, false]);
    expect.same(F.tryParse('low|high'), undefined);
    extendEnum(F, 'HIGH', 4);
    expect.equal([repr(F(5)), repr(F.LOW.not())], ['<F.LOW|HIGH: 5>', '<F.MID|HIGH: 6>']);
    expect.equal([F.all.value, F(-1).value, F.parse('low|high').value], [7, 7, 5]);
  }),
  own('a held combination stays itself and learns new names', ({ IntFlag, extendEnum }, expect) => {
    for (const bit of [4, 2 ** 20, 2 ** 40]) {
      const F = IntFlag('F', 'A B');
      const held = F.A.or(bit);
      expect.same(held.name, `A|${bit}`);
      extendEnum(F, 'C', bit);
      expect.equal([F(bit + 1), F.A.or(F.C)], [held, held]);
      expect.equal([held.name, [...held]], ['A|C', [F.A, F.C]]);
    }
  }),
  own(
    'a new member takes over the value of a combination',
    ({ Flag, aliasOf, extendEnum }, expect) => {
      for (const B of [2, 2 ** 20, 2 ** 40]) {
        const F = Flag('F', { A: 1, B });
        const [held, none] = [F.A.or(F.B), F.A.and(F.B)];
        extendEnum(F, { BOTH: aliasOf('A', 'B'), NONE: 0 });
        expect.equal([F.A.or(F.B), F(B + 1), F.all], [F.BOTH, F.BOTH, F.BOTH]);
        expect.equal([F.A.and(F.B), F.none], [F.NONE, F.NONE]);
        expect.equal([held.or(none), held.has(F.BOTH)], [F.BOTH, true]);
      }
    },
  ),
  own('an extension can make a strict look-up fail', ({ Flag, extendEnum }, expect) => {
    const F = Flag('F', { MASK: 7 });
    expect.same(F(3).name, null);
    extendEnum(F, 'A', 1);
    expect.false(F.has(3));
  }),
  own('an extension can refuse a result and a later one allow it', (api, expect) => {
    for (const bigint of [false, true]) {
      const F = api.Flag('F', { MASK: 7 }, { bigint });
      const [one, two, held] = [F(1), F(2), F(3)];
      expect.same(one.or(two), held);
      api.extendEnum(F, 'A', 1);
      for (const refused of [() => one.or(two), () => F(held.value)]) {
        expect.throws(refused, api.ValueError, "<flag 'F'>: no members with value 2");
      }
      api.extendEnum(F, 'B', 2);
      expect.equal([one.or(two), F(held.value)], [held, held]);
    }
  }),
  own('an added negative member covers the bits so far', ({ Flag, extendEnum }, expect) => {
    const F = Flag('F', 'A B');
    extendEnum(F, { C: 4, ALL: -1 });
    extendEnum(F, 'D');
    expect.equal([F.ALL.value, F.D.value, F.all.value], [7, 8, 15]);
  }),
  own('a failed extension leaves the flag as it was', ({ Flag, aliasOf, extendEnum }, expect) => {
    const F = Flag('F', 'A B');
    const both = F.all;
    expect.throws(() => extendEnum(F, { C: 4, D: 1.5 }), TypeError, /^F.D needs an integer/);
    expect.throws(() => extendEnum(F, { C: 4, AB: 3, D: aliasOf('Z') }), 'ValueError', /'Z'/);
    expect.equal([F.names, F.all, F.A.not(), F.has(4)], [['A', 'B'], both, F.B, false]);
    expect.same(extendEnum(F, 'C').value, 4);
  }),
  own('merged flags are a new flag of the first kind', (api, expect) => {
    const { Flag, IntFlag, aliasOf, auto, mergeEnums, repr } = api;
    const Base = IntFlag('Base', { R: 1, W: 2, RW: aliasOf('R', 'W') }, { boundary: 'conform' });
    const Both = mergeEnums('Both', Base, Flag('More', { X: 4 }), { S: auto() });
    expect.equal(Both.toObject(), { R: 1, W: 2, RW: 3, X: 4, S: 8 });
    expect.equal([Both.R.or(2), repr(Both(29))], [Both.RW, '<Both.R|X|S: 13>']);
    expect.equal([Base.all, Both.R === Base.R], [Base.RW, false]);
    expect.equal(mergeEnums('Wide', Base, { FAR: 2n ** 70n }).values, [1n, 2n, 2n ** 70n]);
  }),
];
