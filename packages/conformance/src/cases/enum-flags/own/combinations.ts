import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const combinationCases = [
  own('a combination is frozen and is no named member', ({ Flag, isMember }, expect) => {
    const F = Flag('F', 'A B');
    const both = F(3);
    expect.equal([isMember(both), Object.isFrozen(both), both instanceof F], [true, true, true]);
    expect.equal(Object.keys(both).sort(), ['name', 'value']);
    expect.equal([[...F.members.keys()], F.size], [['A', 'B'], 2]);
    expect.same(
      both.match({ A: () => 'a', B: () => 'b' }, () => 'other'),
      'other',
    );
  }),
  own('flags are told apart by instanceof', ({ Enum, Flag, IntFlag, repr }, expect) => {
    const [F, G, I] = [Flag('F', 'A B'), Flag('G', 'A B'), IntFlag('I', 'A B')];
    const kinds = (flag: unknown) => [F, G, I, Flag, IntFlag, Enum].map((T) => flag instanceof T);
    expect.equal(kinds(F.all), [true, false, false, true, false, true]);
    expect.equal(kinds(I.all), [false, false, true, true, true, true]);
    expect.equal(
      [Flag, IntFlag, F].map((T) => repr(T)),
      ["<flag 'Flag'>", "<flag 'IntFlag'>", "<flag 'F'>"],
    );
    expect.equal([F.A.equals(G.A), F.A.equals(1), I.all.equals(3)], [false, false, true]);
  }),
  own('equal combinations are one object however many there are', ({ IntFlag }, expect) => {
    for (const shift of [0n, 31n, 300n]) {
      const F = IntFlag('F', 'A', { bigint: shift > 52n });
      const values = Array.from({ length: 3500 }, (_, index) => BigInt(index) << shift);
      const held: Loose[] = values.map(F);
      expect.true(held.every((flag, index) => BigInt(flag.value) === values[index]));
      expect.true(held.every((flag) => F(flag.value) === flag && flag.or(0) === flag));
    }
  }),
  own('a flag is a lazy node for React, which shows its text', ({ Flag }, expect) => {
    const { $$typeof, _init, _payload } = Flag('F', 'A B').all;
    expect.equal([$$typeof, _init(_payload)], [Symbol.for('react.lazy'), 'F.A|B']);
  }),
  own('a value alias comes before a combination that was made', (api, expect) => {
    for (const bigint of [false, true]) {
      const F = api.Flag('F', 'A B', { bigint });
      const both = F(3);
      api.addValueAlias(F.A, both.value);
      expect.equal([F(3), F(3n), F.A.or(F.B)], [F.A, F.A, both]);
    }
  }),
  own('a combination has methods but no fields', ({ Flag, aliasOf }, expect) => {
    const built: unknown[] = [];
    class Labelled extends Flag {
      readonly label: string;
      constructor(bit: number, label: string) {
        super();
        this.label = label;
        built.push(bit);
      }
      labels(this: Loose) {
        return [...this].map(({ label }) => label);
      }
    }
    const body = { R: [1, 'read'], W: [2, 'write'], X: [4, 'run'], RW: aliasOf('R', 'W') };
    const Perm = (Labelled as Loose).define('Perm', body);
    expect.equal([Perm.R.label, Perm.RW.label, Perm(5).label], ['read', undefined, undefined]);
    expect.equal(
      [Perm(5).labels(), built],
      [
        ['read', 'run'],
        [1, 2, 4],
      ],
    );
  }),
  own('init names the arguments of a flag', ({ Flag }, expect) => {
    const F = Flag('F', { A: 'first', B: 'second' }, { init: 'label' });
    expect.equal([F.values, F.B.label, F.all.label], [[1, 2], 'second', undefined]);
    const G = Flag('G', { A: [4, 'first'], B: ['second'] }, { init: 'value label' });
    expect.equal([G.values, G.B.label], [[4, 8], 'second']);
  }),
  own('a member may hide a static of the flag', ({ Flag, staticsOf }, expect) => {
    const F = Flag('F', 'all none of parse members fromName');
    expect.equal([F.all.value, F.none.value, F.of.value], [1, 2, 4]);
    const statics = staticsOf(F);
    expect.equal([statics.all, statics.none, statics.of('all', 'of')], [63, 0, 5].map(F));
    expect.same(statics.parse('none | members'), F(18));
  }),
  own('the codec stores a combination by its parts', ({ Flag, IntFlag, createCodec }, expect) => {
    const move = (from: Loose, to: Loose, flag: unknown) =>
      createCodec({ F: to }).parse(createCodec({ F: from }, { by: 'name' }).stringify(flag));
    const Before = IntFlag('F', { A: 1, B: 2, C: 4, BC: 6 });
    const After = IntFlag('F', { A: 32, B: 64, C: 128, BC: 256 });
    const moved = [0, 1, 3, 6, 9].map((value) => move(Before, After, Before(value)).value);
    expect.equal(moved, [0, 32, 96, 256, 40]);
    const N = Flag('N', { A: 1, E: null });
    expect.same(move(N, N, N.E), N.E);
  }),
];
