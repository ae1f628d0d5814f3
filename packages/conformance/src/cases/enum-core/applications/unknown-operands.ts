import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

const BOUNDARIES = ['strict', 'conform', 'eject', 'keep'];

const OPERATORS: Record<string, (left: bigint, right: bigint) => bigint> = {
  or: (left, right) => left | right,
  and: (left, right) => left & right,
  xor: (left, right) => left ^ right,
  without: (left, right) => left & ~right,
};

export const unknownOperandCases = [
  own(
    'unknown bits may be on either side of an operation',
    ({ Flag, IntFlag, openEnum }, expect) => {
      const values = [0n, 1n, 2n, 3n, 8n, 9n, 26n, 2n ** 70n + 1n];
      for (const Kind of [Flag, IntFlag]) {
        for (const boundary of BOUNDARIES) {
          const Wire = openEnum(Kind('Perm', 'R W X', { boundary, bigint: true }));
          for (const left of values) {
            for (const right of values) {
              const [a, b, label] = [Wire(left), Wire(right), `${boundary}: ${left}, ${right}`];
              for (const [method, apply] of Object.entries(OPERATORS)) {
                expect.same(a[method](b), Wire(apply(left, right)), `${method}, ${label}`);
                expect.same(a[method](b).value, apply(left, right), `${method}, ${label}`);
              }
              expect.equal([a.has(b), a.hasAny(b)], [!(right & ~left), !!(left & right)], label);
            }
          }
        }
      }
    },
  ),
  own('a flag gains no unknown bits but from an open one', (api, expect) => {
    const { Flag, IntFlag, KeyError, openEnum, ValueError } = api;
    const Perm = Flag('Perm', 'R W', { boundary: 'conform' });
    const kept = openEnum(Perm)(9);
    expect.same(Perm.W.or(kept).value, 11);
    expect.equal([Perm(11), Perm.has(kept), kept.and(Perm.R)], [Perm.all, false, Perm.R]);
    expect.throws(() => Perm.of(kept), KeyError);
    expect.throws(() => Flag('Other', 'R').R.or(kept), TypeError);
    // To another `IntFlag` it is a plain integer.
    const [Mode, Other] = ['Mode', 'Other'].map((name) =>
      IntFlag(name, 'R', { boundary: 'strict' }),
    );
    expect.throws(() => Other.R.or(openEnum(Mode)(8)), ValueError);
  }),
  own('the complement of unknown bits has only named ones', ({ Flag, openEnum }, expect) => {
    for (const boundary of ['strict', 'conform', 'eject']) {
      const Perm = Flag('Perm', 'R W X', { boundary });
      expect.same(openEnum(Perm)(9).not(), Perm(6), boundary);
    }
  }),
  own('a flag with unknown bits has the operators of its base', ({ Flag, openEnum }, expect) => {
    const seen: unknown[] = [];
    class Logged extends Flag {
      or(this: Loose, other: Loose) {
        seen.push(this.value);
        return super.or(other);
      }
    }
    const Perm = Logged.define('Perm', 'R W');
    expect.equal([openEnum(Perm)(9).or(Perm.W).value, seen], [11, [9]]);
  }),
  own('an open flag reads through the parse hook of its kind', (api, expect) => {
    const Hashed = api.defineKind(class extends api.Flag {}, {
      hooks: (_: Loose, inherited: Loose) => ({
        parse: (text: string, find: Loose) => inherited.parse(text.replace('#', '0x'), find),
      }),
    });
    const Perm = Hashed('Perm', 'R W', { boundary: 'conform' });
    expect.equal([api.openEnum(Perm).parse('#11').value, Perm.parse('#11')], [17, Perm.R]);
  }),
];
