import { own, type Topic } from '../../case.ts';

export const exampleCases: Topic = [
  own('a struct is made by position or by name', ({ NamedTuple }, expect) => {
    const Struct = NamedTuple('Struct', 'field1 field2 field3');
    const named = Struct.fromObject({ field1: 'a', field2: 'b', field3: 'c' });
    expect.true(named.equals(Struct('a', 'b', 'c')));
    expect.same(named.field2, 'b');
  }),

  own('a record with a default prints every field', ({ NamedTuple, field }, expect) => {
    const Point = NamedTuple('Point', ['x', 'y', ['z', field({ default: 0 })]]);
    expect.same(String(Point(1.5, 2.5)), 'Point(x=1.5, y=2.5, z=0)');
  }),

  own('a tuple inside a tuple prints with its names', ({ NamedTuple, field }, expect) => {
    const User = NamedTuple('User', [['name', field()]]);
    const Post = NamedTuple('Post', 'title votes tags author');
    expect.same(
      `${Post('Hi', 0, ['new'], User('ada'))}`,
      "Post(title='Hi', votes=0, tags=['new'], author=User(name='ada'))",
    );
  }),

  own('two throwaway types may share a name', ({ NamedTuple }, expect) => {
    const first = NamedTuple('pair', 'a b').fromObject({ a: 1, b: 2 });
    const second = NamedTuple('pair', 'a b').fromObject({ a: 3, b: 4 });
    expect.same(`${first} ${second}`, 'pair(a=1, b=2) pair(a=3, b=4)');
    expect.false(first instanceof second.constructor);
  }),

  own('a note on a field can be read from the type', ({ NamedTuple, field }, expect) => {
    const Student = NamedTuple('Student', [['name', field({ doc: 'As enrolled' })]]);
    expect.equal([Student.fields, Student.docs], [['name'], { name: 'As enrolled' }]);
  }),

  own('an instance stores its items and nothing else', ({ NamedTuple }, expect) => {
    expect.equal(Reflect.ownKeys(NamedTuple('User', 'name uid')('ada', 1)), ['0', '1', 'length']);
  }),
];
