import { port, type Topic } from '../../case.ts';

const id = (method: string) => `aenum.TestNamedTuple.${method}`;
const BOOK = ['Emma', 'Austen', 'novel'];

export const aenumCreationCases: Topic = [
  port(id('test_creation_with_all_keywords'), ({ NamedTuple }, expect) => {
    const person = NamedTuple('Person', 'age first last').fromObject({
      age: 36,
      first: 'Ada',
      last: 'King',
    });
    expect.equal(person, [36, 'Ada', 'King']);
    expect.equal([person.age, person.first, person.last], [36, 'Ada', 'King']);
  }),

  port(
    id('test_creation_with_some_keywords'),
    { omits: 'the positional first argument: a JavaScript call has no keywords to mix it with' },
    ({ NamedTuple }, expect) => {
      const Person = NamedTuple('Person', 'age first last');
      for (const rest of [
        { first: 'Ada', last: 'King' },
        { last: 'King', first: 'Ada' },
      ]) {
        const person = Person.fromObject({ age: 36, ...rest });
        expect.equal(person, [36, 'Ada', 'King']);
        expect.equal([person.age, person.first, person.last], [36, 'Ada', 'King']);
      }
    },
  ),

  port(id('test_custom_new'), ({ NamedTuple }, expect) => {
    class Book extends NamedTuple('Book', 'title author genre') {
      constructor(line: string) {
        super(...line.split(';').map((part) => part.trim()));
      }
    }
    const book = new Book('Emma; Austen; novel');
    expect.equal([book.title, book.author, book.genre], BOOK);
  }),

  port(id('test_defaults_in_class'), ({ NamedTuple, field }, expect) => {
    const Drink = NamedTuple('Drink', [
      'name',
      ['cup', field({ default: 'small' })],
      ['milk', field({ default: 'none' })],
    ]);
    for (const given of [{}, { milk: 'oat' }, { cup: 'large' }, { cup: 'large', milk: 'soy' }]) {
      const { name, cup, milk } = Drink.fromObject({ name: 'tea', ...given });
      expect.equal({ name, cup, milk }, { name: 'tea', cup: 'small', milk: 'none', ...given });
    }
  }),

  port(id('test_defaults_in_class_that_are_falsey'), ({ NamedTuple, field }, expect) => {
    const point = NamedTuple('Point', [
      ['x', field({ default: 0 })],
      ['y', field({ default: 0 })],
    ])();
    expect.equal([point.x, point.y], [0, 0]);
  }),

  port(id('test_fixed_size'), ({ NamedTuple, TupleSize }, expect) => {
    const Book = NamedTuple('Book', 'title author genre', { size: TupleSize.fixed });
    const book = Book(...BOOK);
    for (const item of BOOK) expect.true(book.includes(item));
    expect.equal([book.title, book.author], ['Emma', 'Austen']);
    expect.throws(() => Book('Emma', 'Austen'), TypeError);
    expect.throws(() => Book('Emma'), TypeError);
  }),

  port(id('test_minimum_size'), ({ NamedTuple, TupleSize }, expect) => {
    const Book = NamedTuple('Book', 'title author', { size: TupleSize.minimum });
    for (const items of [BOOK, BOOK.slice(0, 2)]) {
      const book = Book(...items);
      expect.equal(book, items);
      expect.equal([book.title, book.author], ['Emma', 'Austen']);
    }
    expect.throws(() => Book('Emma'), TypeError);
  }),

  port(id('test_variable_size'), ({ NamedTuple, TupleSize, AttributeError }, expect) => {
    const Book = NamedTuple('Book', 'title author genre', { size: TupleSize.variable });
    const [whole, short] = [Book(...BOOK), Book('Emma', 'Austen')];
    expect.equal([whole, [whole.title, whole.author, whole.genre]], [BOOK, BOOK]);
    expect.equal(short, ['Emma', 'Austen']);
    expect.equal([short.title, short.author], ['Emma', 'Austen']);
    expect.throws(() => short.genre, AttributeError, 'Book instance has no value for genre');
    expect.throws(() => Book.fromObject({ title: 'Emma', genre: 'novel' }), TypeError);
    expect.throws(() => Book.fromObject({ author: 'Austen' }), TypeError);
  }),

  port(
    id('test_inherit_from_existing'),
    { differs: 'review is an option of the type; it reaches a subclass through `this`' },
    ({ NamedTuple }, expect) => {
      const Base = NamedTuple('Row', 'id code key', {
        review(this: typeof Row, items: string[]) {
          items[items.length - 1] = this.keyOf(items);
        },
      });
      class Row extends Base {
        static keyOf(items: string[]): string {
          return String(items[1]).toUpperCase();
        }
      }
      const row = Reflect.construct(Row, [1, 'abc123']);
      expect.equal(row, [1, 'abc123', 'ABC123']);
      expect.same(row.key, 'ABC123');
      expect.same(Reflect.construct(Row, [2, 'xyz789']).key, 'XYZ789');
    },
  ),
];
