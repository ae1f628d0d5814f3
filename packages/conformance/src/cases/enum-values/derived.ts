import { own, type Topic } from '../../case.ts';

const PRIORITY = { LOW: 0, HIGH: 2, MID: 1, TOP: 2 };
const PERM = { NONE: 0, R: 1, W: 2, X: 4, RW: 3 };

export const derivedCases: Topic = [
  own(
    "subset and except keep the enum's order, and an alias goes with its member",
    (api, expect) => {
      const { except, namesOf, subset } = api;
      const Priority = api.intEnum('Priority', PRIORITY);
      expect.equal(subset(Priority, 'TOP', 'LOW', 'LOW'), { LOW: 0, HIGH: 2, TOP: 2 });
      expect.equal(namesOf(subset(Priority, 'MID', 'TOP', 'LOW')), ['LOW', 'HIGH', 'MID']);
      expect.equal(except(Priority, 'TOP'), { LOW: 0, MID: 1 });
      expect.equal([subset(Priority), except(Priority), Priority], [{}, PRIORITY, PRIORITY]);
    },
  ),

  own('a derived enum is a value enum with the same name and labels', (api, expect) => {
    const Status = api.strEnum('Status', 'A B', { labels: { A: 'First', B: 'Second' } });
    for (const Derived of [
      api.subset(Status, 'A'),
      api.except(Status, 'B'),
      api.extend(Status, 'C'),
    ]) {
      expect.true(Object.isFrozen(Derived));
      expect.same(api.labelOf(Derived, 'a'), 'First');
      expect.throws(() => api.fromValue(Derived, 'x'), api.ValueError, "'x' is not a valid Status");
    }
    expect.same(api.labelOf(api.extend(api.except(Status, 'B'), { BEE: 'b' }), 'b'), 'Bee');
  }),

  own('a name that subset or except does not know is a KeyError', (api, expect) => {
    for (const select of [api.subset, api.except]) {
      expect.throws(() => select(api.strEnum('Status', 'A'), 'A', 'a'), api.KeyError, "'a'");
    }
  }),

  own('a member of a derived flag stays only if all of its bits do', (api, expect) => {
    const { except, isValue, subset } = api;
    const Perm = api.intFlag('Perm', PERM);
    expect.equal(subset(Perm, 'R', 'W'), { NONE: 0, R: 1, W: 2, RW: 3 });
    expect.equal(subset(Perm, 'RW'), { NONE: 0, R: 1, W: 2, RW: 3 });
    expect.equal(subset(Perm, 'R'), { NONE: 0, R: 1 });
    expect.equal(except(Perm, 'W'), { NONE: 0, R: 1, X: 4 });
    expect.equal(except(Perm, 'RW', 'NONE'), { X: 4 });
    expect.equal(
      [5, 3].map((value) => isValue(except(Perm, 'W'), value)),
      [true, false],
    );
    const Wide = api.intFlag('Wide', PERM, { bigint: true });
    expect.equal(except(Wide, 'W'), { NONE: 0n, R: 1n, X: 4n });
    expect.equal(
      [0n, 0].map((value) => isValue(subset(Wide), value)),
      [true, false],
    );
  }),

  own(
    'extend goes on from the highest value or bit',
    ({ extend, intEnum, intFlag, strEnum }, expect) => {
      const Priority = intEnum('Priority', PRIORITY);
      expect.equal(extend(Priority, 'A B'), { ...PRIORITY, A: 3, B: 4 });
      expect.equal(Priority, PRIORITY);
      expect.same(extend(intEnum('Wide', { A: 9n, B: 1 }), 'C').C, 10n);
      expect.equal(extend(strEnum('Status', 'A'), ['NEW']), { A: 'a', NEW: 'new' });
      expect.equal(extend(intFlag('Perm', { A: 1, MASK: 12 }), 'B C'), {
        A: 1,
        MASK: 12,
        B: 16,
        C: 32,
      });
      expect.equal(extend(intFlag('Wide', [], { bigint: true }), 'A'), { A: 1n });
    },
  ),

  own('an extended flag is a flag of the same type', ({ extend, intFlag, nameOf }, expect) => {
    expect.same(nameOf(extend(intFlag('Perm', 'A'), { B: 8 }), 9), 'A|B');
    expect.same(nameOf(extend(intFlag('Wide', { A: 1n }), { B: 8 }), 9n), 'A|B');
    expect.throws(() => extend(intFlag('Perm', { A: 2 ** 30 }), 'B'), TypeError, /31 bits/);
    expect.throws(
      () => extend(intFlag('Perm', 'A'), { B: 2n }),
      TypeError,
      /^Perm\.B must be a number/,
    );
  }),

  own(
    "extend takes the labels of its option, then the enum's, then its source's",
    (api, expect) => {
      const Old = api.intEnum('Old', 'A B', { labels: { A: 'old', B: 'old' } });
      const More = api.intEnum(
        'More',
        { TWO: 2, C: 3, D: 4 },
        { labels: { TWO: 'more', C: 'more' } },
      );
      const New = api.extend(Old, More, { labels: { A: 'given' } });
      expect.equal(
        [1, 2, 3, 4].map((value) => api.labelOf(New, value)),
        ['given', 'old', 'more', 'D'],
      );
      expect.equal(api.namesOf(New), ['A', 'B', 'C', 'D']);
    },
  ),

  own('extend checks its source as a definition does', ({ extend, intEnum, strEnum }, expect) => {
    const [Status, Step] = [strEnum('Status', 'A'), intEnum('Step', 'A')];
    expect.throws(
      () => extend(Status, { A: 'a' }),
      TypeError,
      "Status: a name must be unique, not 'A'",
    );
    expect.throws(() => extend(Status, { B: 1 }), TypeError, 'Status.B must be a string, not 1');
    expect.throws(() => extend(Step, { B: 'b' }), TypeError, /^Step\.B must be a safe integer/);
    expect.throws(() => extend(Step, undefined), TypeError, /^Step: members must be/);
    expect.throws(
      () => extend(Step, 'B', { start: 5 }),
      TypeError,
      /^Step: options must be labels/,
    );
    expect.throws(() => extend(Step, 'B', { labels: { C: 'c' } }), TypeError, /^Step: labels/);
  }),

  own('an enum is derived from a foreign object', ({ except, extend, subset }, expect) => {
    const native = { 0: 'A', 1: 'B', A: 0, B: 1 };
    expect.equal([subset(native, 'B'), except(native, 'B')], [{ B: 1 }, { A: 0 }]);
    expect.equal(extend(native, 'C'), { A: 0, B: 1, C: 2 });
    expect.equal(extend({ A: 1, B: 'b' }, { C: null }), { A: 1, B: 'b', C: null });
    for (const type of [{}, { A: 1, B: 'b' }, { A: 0.5 }]) {
      expect.throws(() => extend(type, 'C'), TypeError, /^'C' needs a written value/);
      for (const C of [undefined, () => {}]) {
        expect.throws(() => extend(type, { C }), TypeError, /^extend\.C must be a value/);
      }
    }
  }),
];
