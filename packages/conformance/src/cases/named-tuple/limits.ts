import { own, type Topic } from '../../case.ts';

const TOO_MANY = 'Wide: more than the limit of 65,535 fields';

function* names(count: number) {
  for (let index = 0; index < count; index++) yield `f${index}`;
}

export const limitCases: Topic = [
  own('a type may have 65,535 fields and no more', ({ NamedTuple, ValueError }, expect) => {
    const Wide = NamedTuple('Wide', names(65_535));
    expect.same(Wide.make(names(65_535)).replace({ f0: 0 }).f65534, 'f65534');
    expect.throws(() => NamedTuple('Wide', names(65_536)), ValueError, TOO_MANY);
    // A source that goes on is not read to its end.
    const long = names(70_000);
    expect.throws(
      () => NamedTuple('Wide', { [Symbol.iterator]: () => ({ next: () => long.next() }) }),
      ValueError,
      TOO_MANY,
    );
    expect.false(long.next().done);
  }),

  own('gaps and aliases count towards the limit', ({ NamedTuple, field, ValueError }, expect) => {
    const last = ['last', field({ index: 65_534 })];
    const Full = NamedTuple('Full', [last]);
    expect.throws(() => NamedTuple('Wide', [last, 'past']), ValueError, TOO_MANY);
    expect.throws(
      () => NamedTuple.concat('Wide', Full, NamedTuple('One', 'a')),
      ValueError,
      TOO_MANY,
    );
  }),

  own('a value in an error is cut at 200 characters', ({ NamedTuple, ValueError }, expect) => {
    const long = 'x'.repeat(1000);
    const Wide = NamedTuple('Wide', names(1000));
    expect.throws(() => NamedTuple('T', [`_${long}`]), ValueError, /: '_x{195}\.\.\.$/);
    expect.throws(() => Wide(), TypeError, /field\(s\): f0, .{193}\.\.\.$/);
    expect.throws(() => Wide.fromObject({ [long]: 1 }), TypeError, /: \['x{195}\.\.\.$/);
    expect.throws(() => NamedTuple(long, 'a')(), TypeError, /^x{197}\.\.\.: values/);
  }),

  own('tuples nest to 1,000 levels', ({ NamedTuple, equals, repr }, expect) => {
    const Link = NamedTuple('Link', 'next');
    const chain = (length: number) => Array.from({ length }).reduce((next) => Link(next), 0);
    expect.true(equals(chain(1000), chain(1000)));
    expect.match(repr(chain(1000)), /next=0\){1000}$/);
    expect.throws(() => equals(chain(1001), chain(1001)), RangeError, /limit of 1,000 levels/);
    expect.throws(() => repr(chain(1001)), RangeError, /limit of 1,000 levels/);
    expect.throws(() => Link.intern(chain(1001)), RangeError, /limit of 1,000 levels/);
  }),
];
