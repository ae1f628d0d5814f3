import { own, type Topic } from '../../case.ts';

export const subclassCases: Topic = [
  own('every way of making a tuple keeps the subclass', ({ NamedTuple }, expect) => {
    class Vector extends NamedTuple('Point', 'x y') {
      get norm() {
        return Math.hypot(this.x, this.y);
      }
    }
    const vector = Reflect.construct(Vector, [3, 4]);
    const made = [
      vector,
      vector.replace({}),
      Vector.make([3, 4]),
      Vector.fromObject({ x: 3, y: 4 }),
    ];
    expect.equal(
      made.map((each) => each.norm),
      [5, 5, 5, 5],
    );
    expect.equal(Vector.fields, ['x', 'y']);
    expect.throws(
      () => Vector.make([]),
      TypeError,
      `${Vector.name}: values not provided for field(s): x, y`,
    );
  }),

  own('the statics work as callbacks', ({ NamedTuple }, expect) => {
    class Vector extends NamedTuple('Point', 'x y') {}
    const made = [
      [[1, 2]].map(Vector.make),
      [{ x: 1, y: 2 }].map(Vector.fromObject),
      [[1, 2]].map(Vector.intern),
    ].flat();
    expect.equal(made, [
      [1, 2],
      [1, 2],
      [1, 2],
    ]);
    for (const each of made) expect.true(each instanceof Vector);
  }),

  own('make and replace do not run a constructor', ({ NamedTuple }, expect) => {
    class Square extends NamedTuple('Size', 'w h') {
      constructor(side: number) {
        super(side, side);
      }
    }
    expect.equal(new Square(2).replace({ h: 3 }), [2, 3]);
    expect.equal(Square.make([4, 5]), [4, 5]);
  }),

  own('a subclass may override repr and equals', ({ NamedTuple, repr, equals }, expect) => {
    class Word extends NamedTuple('Word', 'text') {
      repr() {
        return `<${this.text}>`;
      }
      equals(other: string[]) {
        return this.text.toLowerCase() === other[0]?.toLowerCase();
      }
    }
    const word = Word.make(['Hi']);
    expect.equal([repr([word]), String(word)], ['[<Hi>]', '<Hi>']);
    expect.true(equals(word, Word.make(['HI'])));
    expect.true(equals(['HI'], word));
  }),

  own('a subclass may override toString', ({ NamedTuple, repr }, expect) => {
    class Word extends NamedTuple('Word', 'text') {
      toString() {
        return this.text;
      }
    }
    expect.equal(
      [`${Word.make(['Hi'])}`, repr(Word.make(['Hi']))],
      ['Hi', `${Word.name}(text='Hi')`],
    );
  }),
];
