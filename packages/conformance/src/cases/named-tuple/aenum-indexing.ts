import type { Api, Loose } from '../../api.ts';
import { type Body, port, type Topic } from '../../case.ts';

const id = (method: string) => `aenum.TestNamedTuple.${method}`;

type Define = (api: Api) => Loose;

const explicit: Define = ({ NamedTuple, field }) =>
  NamedTuple(
    'Person',
    ['age', 'first', 'last'].map((name, index) => [name, field({ index })]),
  );

const implicit: Define = ({ NamedTuple }) => NamedTuple('Person', 'age first last');

const described: Define = ({ NamedTuple, field }) =>
  NamedTuple(
    'Person',
    ['age', 'first', 'last'].map((name) => [name, field({ doc: `The ${name}` })]),
  );

/** The counterpart of aenum's class syntax. */
const asClass =
  (define: Define): Define =>
  (api) =>
    class Person extends define(api) {};

/** Checks that two people can be read by position, and by each name that `positions` lists. */
const reads =
  (define: Define, positions: Record<string, number>): Body =>
  (api, expect) => {
    const Person = define(api);
    const length = Math.max(...Object.values(positions)) + 1;
    const rows = [
      [36, 'Ada', 'King', 3],
      [41, 'Alan', 'Turing', 9],
    ].map((row) => row.slice(0, length));
    const people = rows.map((row) => new Person(...row));
    expect.equal(people, rows);
    for (const [name, index] of Object.entries(positions)) {
      expect.equal(
        people.map((person) => person[name]),
        rows.map((row) => row[index]),
        name,
      );
    }
  };

const isSubclass =
  (define: Define): Body =>
  (api, expect) => {
    const { prototype } = define(api);
    expect.true(prototype instanceof api.NamedTuple);
    expect.true({}.isPrototypeOf.call(Array.prototype, prototype));
  };

const isInstance =
  (define: Define): Body =>
  (api, expect) => {
    const Person = define(api);
    const person = new Person(36, 'Ada', 'King');
    expect.true(person instanceof Person);
    expect.true(person instanceof api.NamedTuple);
    expect.true(Array.isArray(person));
  };

const DENSE = { age: 0, first: 1, last: 2 };
const GAPPED = { age: 0, last: 2, cars: 3 };

export const aenumIndexingCases: Topic = [
  port(id('test_explicit_indexing'), reads(asClass(explicit), DENSE)),
  port(id('test_implicit_indexing'), reads(asClass(described), DENSE)),
  port(
    id('test_mixed_indexing'),
    reads(
      asClass(({ NamedTuple, field }) =>
        NamedTuple('Person', ['age', ['last', field({ index: 2, doc: 'Surname' })], 'cars']),
      ),
      GAPPED,
    ),
  ),
  port(id('test_issubclass'), isSubclass(asClass(explicit))),
  port(id('test_isinstance'), isInstance(asClass(explicit))),
  port(id('test_explicit_indexing_after_functional_api'), reads(explicit, DENSE)),
  port(id('test_implicit_indexing_after_functional_api'), reads(implicit, DENSE)),
  port(
    id('test_mixed_indexing_after_functional_api'),
    reads(
      ({ NamedTuple, field }) =>
        NamedTuple(
          'Person',
          Object.entries(GAPPED).map(([name, index]) => [name, field({ index })]),
        ),
      GAPPED,
    ),
  ),
  port(id('test_issubclass_after_functional_api'), isSubclass(implicit)),
  port(id('test_isinstance_after_functional_api'), isInstance(implicit)),
  port(
    id('test_index_by_name'),
    { differs: 'an unknown name reads as undefined, as on any object' },
    (api, expect) => {
      reads(described, DENSE)(api, expect);
      expect.same(described(api)(36, 'Ada', 'King').nope, undefined);
    },
  ),
];
