import { own, type Topic } from '../../case.ts';

const COUNT = 500;
const ids = Array.from({ length: COUNT }, (_, id) => id);

/** Makes values that count how often they are compared. */
function counted() {
  const calls = { count: 0 };
  class Id {
    readonly id: number;
    constructor(id: number) {
      this.id = id;
    }
    equals(other: unknown): boolean {
      calls.count++;
      return other instanceof Id && other.id === this.id;
    }
  }
  class HashedId extends Id {
    hashCode(): number {
      return this.id;
    }
  }
  return { calls, Id, HashedId };
}

export const equalsAtScaleCases: Topic = [
  own('equals does not try each pair of two collections', ({ equals }, expect) => {
    const { calls, Id } = counted();
    const backwards = [...ids].reverse();
    for (const make of [
      (order: number[]) => new Set(order.map((id) => new Id(id))),
      (order: number[]) => new Set(order.map((id) => ({ tag: new Id(0), id }))),
      (order: number[]) => new Map(order.map((id) => [[new Id(0), id], new Id(id)])),
    ]) {
      calls.count = 0;
      expect.true(equals(make(ids), make(backwards)));
      expect.false(equals(make(ids), make(backwards.map((id) => (id === 250 ? -1 : id)))));
      expect.true(calls.count < 10 * COUNT, `${calls.count} comparisons`);
    }
  }),
  own('equals pairs off large collections whatever their items look like', ({ equals }, expect) => {
    const zeroRow = { equals: (other: number[]) => Array.isArray(other) && other[0] === 0 };
    const rows = () => ids.slice(1).map((id) => [id]);
    expect.true(equals(new Set([...rows(), zeroRow]), new Set([[0], ...rows()])));
    expect.true(equals(new Set([[0], ...rows()]), new Set([...rows(), zeroRow])));
    expect.false(equals(new Set([[1], [1], ...rows()]), new Set([[1], [2], ...rows()])));
    const twins = (order: number[]) => new Map(order.map((id) => [['same'], id]));
    expect.true(equals(twins(ids.slice(0, 30)), twins(ids.slice(0, 30).reverse())));
  }),
  own('values with a hashCode are not compared with all the others', ({ Enum }, expect) => {
    const { calls, HashedId } = counted();
    const entries = ids.map((id) => [`N${id}`, new HashedId(id)]);
    const E = Enum('E', [...entries, ['AGAIN', new HashedId(7)]]);
    expect.equal(
      [E.AGAIN, E(new HashedId(400)), E.get(new HashedId(-1))],
      [E.N7, E.N400, undefined],
    );
    expect.true(calls.count < 10, `${calls.count} comparisons`);
  }),
];
