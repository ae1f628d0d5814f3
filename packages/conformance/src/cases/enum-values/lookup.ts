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
];
