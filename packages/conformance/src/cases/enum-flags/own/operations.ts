import { own } from '../../../case.ts';

const SYMBOLS = { or: '|', and: '&', xor: '^', without: '&' };

export const operationCases = [
  own('of, none and all', ({ Flag, KeyError, aliasOf, auto, repr }, expect) => {
    const Perm = Flag('Perm', { R: auto(), W: auto(), X: auto(), RW: aliasOf('R', 'W') });
    expect.equal([Perm.R.or(Perm.W), Perm.of('W', 'R')], [Perm.RW, Perm.RW]);
    expect.equal([Perm.of('R', 'X'), Perm.of('RW', 'W', 'X'), Perm.of()], [5, 7, 0].map(Perm));
    expect.equal([repr(Perm.none), repr(Perm.all)], ['<Perm: 0>', '<Perm.R|W|X: 7>']);
    expect.throws(() => Perm.of('R', 'Q'), KeyError, "'Q'");
    expect.throws(() => Perm.of('toString'), KeyError, "'toString'");
    const Named = Flag('Named', { NONE: 0, A: 1, MASK: 6 });
    expect.equal([Named.none, Named.all.value], [Named.NONE, 7]);
  }),
  own('every operation is exact on either side of 31 and 62 bits', ({ Flag, IntFlag }, expect) => {
    for (const at of [2n, 10n, 30n, 31n, 32n, 52n, 61n, 62n, 63n, 64n, 200n]) {
      for (const Kind of [Flag, IntFlag]) {
        const F = Kind('F', { A: 1, B: 2, TOP: at > 52n ? 1n << at : Number(1n << at) });
        const values = [0n, 1n, 2n, 3n].flatMap((low) => [low, low | (1n << at)]);
        // The first round makes each result, and the second finds it made.
        for (const a of [...values, ...values]) {
          for (const b of values) {
            const left = F(a);
            for (const right of Kind === Flag ? [F(b)] : [F(b), F(b).value, b]) {
              const results = Object.keys(SYMBOLS).map((method) => left[method](right));
              const label = `${a} and ${b}`;
              const bits = results.map(({ value }) => BigInt(value));
              expect.equal(bits, [a | b, a & b, a ^ b, a & ~b], label);
              expect.equal(results, bits.map(F), label);
              const tests = [left.has(right), left.hasAny(right)];
              expect.equal(tests, [(a & b) === b, (a & b) !== 0n], label);
            }
          }
        }
      }
    }
  }),
  own('each operation can be the first to make a combination', ({ Flag }, expect) => {
    for (const [method, value] of Object.entries({ or: 15, and: 6, xor: 9, without: 1 })) {
      const F = Flag('F', 'A B C D');
      expect.same(F(7)[method](F(14)).value, value, method);
    }
  }),
  own('a negative operand has every higher bit', ({ IntFlag }, expect) => {
    const F = IntFlag('F', 'A B C');
    expect.equal([F.A.or(-2), F.A.and(-2), F.all.and(~2), F.all.without(~2)], [7, 0, 5, 2].map(F));
    expect.equal([F.all.has(-1), F.A.hasAny(-1), F.A.hasAny(-2)], [false, true, false]);
  }),
  own('a negative value is never taken for the one with its lowest bits', (api, expect) => {
    const F = api.IntFlag('F', 'A B');
    const values = [2 ** 32 - 1, 2 ** 32 - 1, -1].map((value) => F(value).value);
    expect.equal(values, [2 ** 32 - 1, 2 ** 32 - 1, 3]);
  }),
  own('a plain flag takes only its own values', ({ Flag, IntFlag }, expect) => {
    const [{ A }, Twin] = [Flag('W', { A: 1, B: 2 }), Flag('Twin', 'A')];
    for (const [operand, type] of [
      [1, 'int'],
      [2 ** 53, 'int'],
      ['x', 'str'],
      [null, 'NoneType'],
      [undefined, 'NoneType'],
      [Twin.A, 'Twin'],
      [IntFlag('Mode', 'A').A, 'Mode'],
    ]) {
      for (const [method, symbol] of Object.entries(SYMBOLS)) {
        const text = `unsupported operand type(s) for ${symbol}: 'W' and '${type}'`;
        expect.throws(() => A[method](operand), TypeError, text);
      }
      const text = `unsupported operand type(s) for 'in': '${type}' and 'W'`;
      expect.throws(() => A.has(operand), TypeError, text);
      expect.throws(() => A.hasAny(operand), TypeError, text);
    }
  }),
  own('an operand is never rounded or read from text', ({ IntFlag, ValueError }, expect) => {
    const { A } = IntFlag('F', 'A B');
    for (const method of [...Object.keys(SYMBOLS), 'has', 'hasAny']) {
      for (const operand of [1.5, Number.NaN, Number.POSITIVE_INFINITY, '1', true, [1]]) {
        expect.throws(() => A[method](operand), TypeError, /^unsupported operand type\(s\)/);
      }
      expect.throws(() => A[method](2 ** 53), ValueError, /^F: 9007199254740992 is not a safe/);
    }
  }),
  own('a look-up is never rounded or read from text', ({ IntFlag, ValueError, repr }, expect) => {
    const F = IntFlag('F', 'A B');
    F(3);
    for (const value of [1.5, 3.5, Number.NaN, '3', true, null, [3]]) {
      expect.throws(() => F(value), ValueError, `${repr(value)} is not a valid F`);
      expect.equal([F.has(value), F.get(value)], [false, undefined]);
    }
    expect.throws(() => F(2 ** 53), ValueError, /^F: 9007199254740992 is not a safe integer/);
    expect.false(F.has(2 ** 53));
    expect.same(F(-0).value, 0);
  }),
  own('of takes names, flags and iterables of them', ({ Flag, KeyError }, expect) => {
    const [Perm, Other] = [Flag('Perm', { R: 1, W: 2, X: 4, MASK: 24 }), Flag('Other', 'R')];
    for (const parts of [
      [Perm.R, Perm.W],
      [Perm(3)],
      [['R', 'W']],
      [new Set([Perm.R, 'W'])],
      [['R'].values(), [], Perm.W],
    ]) {
      expect.same(Perm.of(...parts), Perm(3));
    }
    expect.equal([Perm.of([]), Perm.of(Perm), Perm.of(Perm.MASK)], [0, 7, 24].map(Perm));
    for (const part of ['RW', 1, null, undefined, Other.R, Other.none, [Other.R], [['R']]]) {
      expect.throws(() => Perm.of(part), KeyError);
    }
  }),
  own('a second operand is refused, never dropped', ({ Flag, IntFlag }, expect) => {
    const [F, I] = [Flag('F', 'R W X'), IntFlag('F', 'R W X')];
    for (const method of [...Object.keys(SYMBOLS), 'has', 'hasAny']) {
      for (const [flag, more, extra] of [
        [F.R, [F.X], '<F.X: 4>'],
        [F.R, [undefined, F.X], '<F.X: 4>'],
        [F.R, [F.X, []], '<F.X: 4>'],
        [F.R, [0, F.X], '<F.X: 4>'],
        [F.R, ['X'], "'X'"],
        [F.R, [[F.X]], '[<F.X: 4>]'],
        [I.R, [4], '4'],
        [I.R, [2, 4], '2'],
      ]) {
        flag[method](flag);
        const text = `F: ${extra} is one operand too many; join the operands with or`;
        expect.throws(() => flag[method](flag, ...more), TypeError, text);
      }
    }
  }),
  own('an operation works as a callback', ({ Flag, IntFlag }, expect) => {
    for (const F of [Flag('F', 'R W X'), IntFlag('F', 'R W X')]) {
      const [held, list] = [F(5), [...F]];
      expect.equal(list.filter(held.has, held), [F.R, F.X]);
      expect.equal(list.map(held.xor, held), [4, 7, 1].map(F));
      expect.true(held.has(F.R, F.R, new Set(list)));
      expect.true(held.has(F.R, 'key', { key: F.R }));
      expect.true(held.has(F.R, undefined));
    }
    const { R, W } = Flag('F', 'R W');
    expect.equal(Array.from([R, W], R.has, R), [true, false]);
  }),
  own('a flag has every combination of its members', ({ Flag }, expect) => {
    const W = Flag('W', { A: 1, B: 2 });
    expect.equal([W.has(3), W.has(0), W.has(W.all), W.has(4)], [true, true, true, false]);
  }),
];
