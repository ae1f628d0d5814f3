import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

const GAPPED = { A: 1, B: 2, D: 8 };

export const boundaryCases = [
  own('the boundaries are members of FlagBoundary', (api, expect) => {
    const { CONFORM, EJECT, FlagBoundary, KEEP, STRICT, repr } = api;
    expect.equal([...FlagBoundary], [STRICT, CONFORM, EJECT, KEEP]);
    expect.equal(FlagBoundary.values, ['strict', 'conform', 'eject', 'keep']);
    expect.same(repr(KEEP), "<FlagBoundary.KEEP: 'keep'>");
  }),
  own('strict refuses bits above and between the members', ({ Flag, ValueError }, expect) => {
    const F = Flag('F', GAPPED);
    for (const [value, given, allowed] of [
      [4, '0b0 0100', '0b0 1011'],
      [15, '0b0 1111', '0b0 1011'],
      [16, '0b0 10000', '0b0 01011'],
      [-1, '0b1 1111', '0b0 1011'],
      [-17, '0b1 01111', '0b0 01011'],
    ]) {
      const text = `<flag 'F'> invalid value ${value}\n    given ${given}\n  allowed ${allowed}`;
      expect.throws(() => F(value), ValueError, text);
      expect.equal([F.has(value), F.get(value)], [false, undefined], `${value}`);
    }
    expect.equal([-5, -6, -13, -16].map(F), [11, 10, 3, 0].map(F));
    expect.equal([F.A.not(), F(0).not()], [F(10), F(11)]);
  }),
  own('conform drops unknown bits', ({ Flag }, expect) => {
    const F = Flag('F', GAPPED, { boundary: 'conform' });
    const values = [7, 16, -1, -2, -100].map((value) => F(value).value);
    expect.equal(values, [3, 0, 11, 10, 8]);
    expect.equal([F.A.not().value, F.has(4)], [10, true]);
  }),
  own('eject gives a plain integer of the flag type', ({ Flag, IntFlag }, expect) => {
    const F = Flag('F', GAPPED, { boundary: 'eject' });
    expect.equal([4, 4n, -1, -17, -5].map(F), [4, 4, -1, -17, F(11)]);
    expect.equal([F.A.not(), F.has(4), F.get(4)], [-2, false, 4]);
    expect.same(Flag('F', GAPPED, { boundary: 'eject', bigint: true })(4), 4n);
    expect.same(IntFlag('F', 'A B', { boundary: 'eject' }).A.or(4), 5);
  }),
  own('keep holds unknown bits', ({ Flag, repr }, expect) => {
    const F = Flag('F', GAPPED, { boundary: 'keep' });
    const values = [-1, -16, -17, -100].map((value) => F(value).value);
    expect.equal(values, [15, 0, 15, 28]);
    expect.equal([F.A.not().value, F(21).not().value, F(21).size], [14, 10, 3]);
    expect.equal([F(4).name, String(F(4)), repr(F(4))], [null, 'F(4)', '<F: 4>']);
    expect.equal([F(5).name, String(F(5)), repr(F(5))], ['A|4', 'F.A|4', '<F.A|4: 5>']);
  }),
  own('a base class can set the boundary', ({ Flag, IntFlag, ValueError }, expect) => {
    class Lenient extends Flag {
      static boundary = 'conform';
    }
    expect.same((Lenient as Loose).define('F', 'A B')(7).value, 3);
    const { A } = IntFlag('F', 'A B', { boundary: 'strict' });
    const text = "<flag 'F'> invalid value 5\n    given 0b0 101\n  allowed 0b0 011";
    expect.throws(() => A.or(4), ValueError, text);
  }),
  own('not within a mask gives only named bits', ({ Flag, repr }, expect) => {
    for (const boundary of ['strict', 'conform']) {
      const F = Flag('F', { A: 1, B: 2, MASK: 255 }, { boundary });
      expect.equal([repr(F.A.not()), repr(F.MASK.not())], ['<F.B: 2>', '<F: 0>'], boundary);
      expect.equal([F(-1), F.all], [F.MASK, F.MASK], boundary);
    }
  }),
  own('strict refuses a member with part of a mask', ({ Flag, ValueError, repr }, expect) => {
    const body = { A: 1, B: 2, MASK: 255 };
    const F = Flag('F', body);
    expect.throws(() => F(5), ValueError, "<flag 'F'>: no members with value 4");
    expect.equal([F.has(5), F.get(5), repr(F(4))], [false, undefined, '<F: 4>']);
    expect.same(repr(Flag('F', body, { boundary: 'conform' })(5)), '<F.A|4: 5>');
  }),
  own('strict refuses one mask with part of another', ({ Flag, ValueError }, expect) => {
    const F = Flag('F', { LOW: 3, HIGH: 12 });
    expect.throws(() => F(7), ValueError, "<flag 'F'>: no members with value 4");
    expect.same(F(15).name, 'LOW|HIGH');
  }),
  own('iteration skips unnamed bits and keeps the order of definition', ({ Flag }, expect) => {
    const J = Flag('J', { A: 1, C: 3 });
    expect.equal([[...J.C], J.C.size], [[J.A], 2]);
    const K = Flag('K', { B: 2, A: 1, MASK: 7 });
    expect.equal([[...K.MASK], K(3).name], [[K.B, K.A], 'B|A']);
    expect.same(Flag('F', { B: 2, C: 4, A: 1, AGAIN: 2 })(7).name, 'B|C|A');
  }),
  own('a name takes in whole masks for bits without a member', ({ IntFlag }, expect) => {
    const F = IntFlag('F', { NONE: 0, A: 1, MID: 6, HIGH: 24, AGAIN: 6 });
    const names = [7, 30, 15, 39, 2].map((value) => F(value).name);
    expect.equal(names, ['A|MID', 'MID|HIGH', 'A|MID|8', 'A|MID|32', null]);
  }),
  own('missing runs only for what the flag refuses', ({ IntFlag, ValueError }, expect) => {
    const seen: unknown[] = [];
    function missing(this: Loose, value: unknown) {
      seen.push(value);
      return value === 9 ? this.A : undefined;
    }
    const F = IntFlag('F', 'A B', { boundary: 'strict', missing });
    expect.equal([F(3).value, F.A.or(F.B).value, F.has(9), seen], [3, 3, false, []]);
    expect.equal([F(9), F.A.or(8), F.parse('A|8')], [F.A, F.A, F.A]);
    expect.throws(() => F.A.or(2n ** 60n), ValueError, /invalid value 1152921504606846977/);
    expect.equal(seen, [9, 9, 9, 2n ** 60n + 1n]);
  }),
  own('convert takes the boundary as any definition does', ({ Flag, convert }, expect) => {
    expect.false(convert('F', GAPPED, { base: Flag }).has(4));
    expect.same(convert('F', GAPPED, { base: Flag, boundary: 'keep' })(5).name, 'A|4');
  }),
];
