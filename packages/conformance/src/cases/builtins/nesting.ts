import { own, type Topic } from '../../case.ts';

const TOO_DEEP = 'a value is nested past the limit of 1,000 levels';

type Wrap = (inner: unknown) => unknown;

const CONTAINERS: [kind: string, wrap: Wrap, open: string, close: string][] = [
  ['arrays', (inner) => [inner], '[', ']'],
  ['objects', (inner) => ({ a: inner }), '{ a: ', ' }'],
  ['sets', (inner) => new Set([inner]), 'Set(1) { ', ' }'],
  ['maps', (inner) => new Map([[0, inner]]), 'Map(1) { 0 => ', ' }'],
];

function nest(wrap: Wrap, levels: number, leaf: unknown = 1): unknown {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

function loop(...items: unknown[]): unknown[] {
  items.push(items);
  return items;
}

export const nestingCases: Topic = [
  ...CONTAINERS.map(([kind, wrap, open, close]) => [
    own(`repr takes ${kind} nested to the limit and no deeper`, ({ repr }, expect) => {
      expect.throws(() => repr(nest(wrap, 1001)), RangeError, TOO_DEEP);
      expect.throws(() => repr(nest(wrap, 20_000)), RangeError, TOO_DEEP);
      expect.same(repr(nest(wrap, 1000)), `${open.repeat(1000)}1${close.repeat(1000)}`);
    }),
    own(`equals takes ${kind} nested to the limit and no deeper`, ({ equals }, expect) => {
      expect.throws(() => equals(nest(wrap, 1001), nest(wrap, 1001)), RangeError, TOO_DEEP);
      expect.true(equals(nest(wrap, 1000), nest(wrap, 1000)));
      expect.false(equals(nest(wrap, 1000), nest(wrap, 1000, 2)));
    }),
    own(`an enum's value may be ${kind} nested to the limit and no deeper`, ({ Enum }, expect) => {
      const E = Enum('E', { A: nest(wrap, 1000), B: nest(wrap, 501) });
      expect.equal([E(nest(wrap, 1000)), E(nest(wrap, 501))], [E.A, E.B]);
      expect.throws(() => Enum('E', { A: nest(wrap, 1001) }), RangeError, TOO_DEEP);
    }),
  ]),

  own('width does not count as nesting', ({ repr, equals }, expect) => {
    const wide = () => Array.from({ length: 2000 }, () => [1]);
    expect.same(repr(wide()), `[${'[1], '.repeat(1999)}[1]]`);
    expect.true(equals(wide(), wide()));
  }),

  own('repr marks a cycle', ({ repr }, expect) => {
    const object: Record<string, unknown> = {};
    object.self = [object];
    const set = new Set();
    expect.same(repr(loop(1)), '[1, [...]]');
    expect.same(repr(object), '{ self: [{...}] }');
    expect.same(repr(set.add(set)), 'Set(1) { {...} }');
  }),

  own('repr shows a shared value each time', ({ repr }, expect) => {
    const shared = [1];
    expect.same(repr([shared, shared]), '[[1], [1]]');
  }),

  own('equals survives a cycle', ({ equals }, expect) => {
    const [a, b] = [new Map(), new Map()];
    expect.true(equals(loop(1), loop(1)));
    expect.false(equals(loop(1), loop(2)));
    expect.true(equals(loop(1), [1, loop(1)]));
    expect.false(equals(loop(1), [1, loop(2)]));
    expect.false(equals([1, loop(2)], loop(1)));
    expect.true(equals(a.set(a, a), b.set(b, b)));
  }),

  own("repr and equals survive a cycle through a user's method", ({ repr, equals }, expect) => {
    class Link {
      next: unknown = this;
      repr(): string {
        return `Link(${repr(this.next)})`;
      }
      equals(other: Link): boolean {
        return equals(this.next, other.next);
      }
    }
    expect.same(repr(new Link()), 'Link({...})');
    expect.true(equals(new Link(), new Link()));
  }),
];
