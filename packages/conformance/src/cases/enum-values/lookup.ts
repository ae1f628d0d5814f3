import { own, type Topic } from '../../case.ts';

const PRIORITY = { HIGH: 2, LOW: 0, TOP: 2 };

export const lookupCases: Topic = [
  own('the lists are in order, without aliases, and new each time', (api, expect) => {
    const Priority = api.intEnum('Priority', PRIORITY);
    api.valuesOf(Priority).pop();
    api.namesOf(Priority).pop();
    expect.equal(api.valuesOf(Priority), [2, 0]);
    expect.equal(api.namesOf(Priority), ['HIGH', 'LOW']);
  }),

  own(
    'only a value itself is a value',
    ({ fromValue, intEnum, isValue, nameOf, ValueError }, expect) => {
      const Priority = intEnum('Priority', PRIORITY);
      for (const [given, value, name] of [
        [2, 2, 'HIGH'],
        [0, 0, 'LOW'],
        [-0, 0, 'LOW'],
      ]) {
        expect.true(isValue(Priority, given));
        expect.equal([fromValue(Priority, given), nameOf(Priority, given)], [value, name]);
      }
      for (const other of [1, '2', 2n, 'HIGH', false, null, undefined, [2], Object(2), Symbol()]) {
        expect.false(isValue(Priority, other));
        expect.throws(() => fromValue(Priority, other), ValueError, / is not a valid Priority$/);
        expect.throws(() => nameOf(Priority, other), ValueError, / is not a valid Priority$/);
      }
    },
  ),

  own('fromName takes a name or an alias, and anything else is a KeyError', (api, expect) => {
    const { fromName, KeyError } = api;
    const Priority = api.intEnum('Priority', PRIORITY);
    expect.equal([fromName(Priority, 'LOW'), fromName(Priority, 'TOP')], [0, 2]);
    for (const name of ['low', 'toString', '__proto__', '2', '']) {
      expect.throws(() => fromName(Priority, name), KeyError, `'${name}'`);
    }
    expect.throws(() => fromName(Priority, ['LOW']), KeyError);
  }),

  own('compare goes by the order of definition, not by value', (api, expect) => {
    const sorted = (type: object, values: unknown[]) =>
      values.sort((a, b) => api.compare(type, a, b));
    const Level = api.strEnum('Level', 'LOW MEDIUM HIGH');
    expect.equal(sorted(Level, ['high', 'low', 'medium', 'low']), ['low', 'low', 'medium', 'high']);
    const Priority = api.intEnum('Priority', PRIORITY);
    expect.true(api.compare(Priority, Priority.TOP, Priority.LOW) < 0);
    expect.true(api.compare(Priority, -0, Priority.HIGH) > 0);
    expect.same(api.compare(Priority, Priority.TOP, Priority.HIGH), 0);
    expect.equal(sorted(api.intEnum('Big', { B: 2n ** 70n, A: 1n }), [1n, 2n ** 70n]), [
      2n ** 70n,
      1n,
    ]);
    const Derived = api.extend(api.except(Level, 'MEDIUM'), 'ABOVE');
    expect.equal(sorted(Derived, ['above', 'high', 'low']), ['low', 'high', 'above']);
    const Perm = api.intFlag('Perm', { WRITE: 2, BOTH: 3, NONE: 0, READ: 1 });
    expect.equal(sorted(Perm, [0, 1, 2, 3]), [2, 3, 0, 1]);
  }),

  own('compare takes a native enum, and sees a member that it gains', ({ compare }, expect) => {
    const Native: Record<string, unknown> = { 1: 'Late', 5: 'Early', Early: 5, Late: 1 };
    expect.true(compare(Native, 5, 1) < 0);
    Native.Last = 0;
    expect.true(compare(Native, 1, 0) < 0);
    Native.After = -1;
    expect.true(compare(Native, -1, 5) > 0);
  }),

  own('compare refuses a value that no member has', (api, expect) => {
    const Priority = api.intEnum('Priority', PRIORITY);
    for (const other of [1, '2', 2n, 'HIGH', null, undefined]) {
      for (const [a, b] of [
        [other, 2],
        [2, other],
        [other, other],
      ]) {
        expect.throws(
          () => api.compare(Priority, a, b),
          api.ValueError,
          / is not a valid Priority$/,
        );
      }
    }
    const Perm = api.intFlag('Perm', 'READ WRITE');
    const text = '3 is a combination with no member, so it has no place in the order of Perm';
    expect.throws(() => api.compare(Perm, 1, 3), api.ValueError, text);
    expect.throws(() => api.compare(Perm, 4, 1), api.ValueError, '4 is not a valid Perm');
  }),
];
