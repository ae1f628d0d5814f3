import { own } from '../../../case.ts';

export const parseNameCases = [
  own('parse reads back the text of every value', ({ Flag, IntFlag, globalEnum }, expect) => {
    const body = { a: 1, A: 2, _8: 4, MASK: 48 };
    for (const Kind of [Flag, IntFlag]) {
      const define = () => Kind('Stärke', body, { boundary: 'keep' });
      for (const F of [define(), globalEnum(define(), { module: 'app', updateStr: true })]) {
        for (let value = 0; value < 128; value++) {
          expect.same(F.tryParse(String(F(value))), F(value), String(F(value)));
        }
      }
    }
  }),
  own('the name of the flag may have decomposed accents', ({ Flag }, expect) => {
    const F = Flag('St\u00e4rke', 'A B');
    expect.equal(['sta\u0308rke(3)', 'STA\u0308RKE.A|B'].map(F.parse), [F(3), F(3)]);
  }),
  own('parse says when a part is ambiguous', ({ Flag, ValueError }, expect) => {
    const F = Flag('F', 'Read READ X');
    expect.same(F.parse('READ | x'), F(6));
    expect.throws(() => F.parse('X|read'), ValueError, /^'read' is ambiguous.*Read.*READ/);
  }),
  own('a name may hold a separator', ({ Flag }, expect) => {
    const F = Flag('F', [
      ['C', 1],
      ['C++', 2],
      ['A,B', 4],
      ['X|Y', 8],
    ]);
    expect.equal(['c++', 'c++, c', 'a,b | C', 'x|y'].map(F.parse), [2, 3, 5, 8].map(F));
  }),
  own('parse reads the text that a flag gives itself', ({ Flag }, expect) => {
    const F = Flag('F', {
      PLAIN: 1,
      BOLD: 2,
      toString(this: { value: number }) {
        return this.value === 1 ? '' : ' * ';
      },
    });
    expect.equal(['', ' * '].map(F.parse), [F.PLAIN, F.BOLD]);
  }),
  own('a value comes before a name that looks like a number', ({ Flag }, expect) => {
    const pairs = [
      ['A', 1],
      ['B', 2],
      ['3', 4],
      ['10', 8],
      ['64', 16],
      ['0x1', 32],
    ];
    for (const boundary of ['strict', 'conform', 'eject']) {
      const F = Flag('F', pairs, { boundary });
      const values = ['3', '10', '64', '0x1', 'A| 3'].map((text) => F.parse(text).value);
      expect.equal(values, [3, 10, 16, 32, 5], boundary);
    }
    expect.same(Flag('F', [['0', 1]]).parse('0').value, 0);
  }),
  own('parse reads a null member only alone', ({ Flag, ValueError }, expect) => {
    const N = Flag('N', { A: 1, E: null });
    expect.same(N.parse('e'), N.E);
    const text = "'A|E' is not a valid N: <N.E: null> cannot be combined";
    expect.throws(() => N.parse('A|E'), ValueError, text);
  }),
  own('parse looks up what is not text', ({ Flag, ValueError }, expect) => {
    const F = Flag('F', 'A B');
    expect.equal([3, 3n, F.all].map(F.parse), [F.all, F.all, F.all]);
    expect.throws(() => F.parse(null), ValueError, 'null is not a valid F');
  }),
];
