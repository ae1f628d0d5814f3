import type { Loose } from '../../api.ts';
import { own, type Topic } from '../../case.ts';

/** What TypeScript emits for an `enum`, or for a second declaration that merges with one. */
function native(members: object, into: Loose = {}): Loose {
  for (const [name, value] of Object.entries(members)) {
    into[name] = value;
    if (typeof value === 'number') into[value] = name;
  }
  return into;
}

export const foreignCases: Topic = [
  own('a native enum is read without its reverse mappings', (api, expect) => {
    const Level = native({ HIGH: 2, LOW: 0, TOP: 2, BELOW: -1, HALF: 0.5, NONE: Number.NaN });
    expect.equal(api.valuesOf(Level), [2, 0, -1, 0.5, Number.NaN]);
    expect.equal(api.namesOf(Level), ['HIGH', 'LOW', 'BELOW', 'HALF', 'NONE']);
    expect.same(api.nameOf(Level, 2), 'HIGH');
    expect.false(api.isValue(Level, 'LOW'));
    expect.throws(() => api.fromName(Level, '0'), api.KeyError);
    expect.throws(() => api.fromValue(Level, 7), api.ValueError, '7 is not a valid value');
  }),

  own("a string that is another member's name is still a value", ({ valuesOf }, expect) => {
    expect.equal(valuesOf(native({ A: 1, B: 'A', C: 'C', D: 'E', E: 'D' })), [
      1,
      'A',
      'C',
      'E',
      'D',
    ]);
    expect.equal(valuesOf({ 1: 'A', A: '1' }), ['A', '1']);
  }),

  own('functions and missing values are no members', ({ isValue, namesOf }, expect) => {
    const Level = Object.assign(native({ LOW: 0 }), { describe() {}, LATER: undefined });
    expect.equal(namesOf(Level), ['LOW']);
    expect.false(isValue(Level, undefined));
  }),

  own('an object of constants may hold any value', (api, expect) => {
    const Mixed = Object.assign(Object.create(null), { NOTHING: null, PLACE: [1], NO: false });
    expect.equal(api.valuesOf(Mixed), [null, [1], false]);
    expect.same(api.nameOf(Mixed, Mixed.PLACE), 'PLACE');
    expect.same(api.fromValue(Mixed, null), null);
    expect.same(api.fromName(Mixed, 'NO'), false);
    expect.false(api.isValue(Mixed, [1]));
  }),

  own('a foreign object is left as it is, and its changes are seen', (api, expect) => {
    const { fromName, isValue, nameOf, valuesOf } = api;
    const Level = native({ LOW: 0 });
    expect.false(isValue(Level, 1));
    expect.equal(Reflect.ownKeys(Level), ['0', 'LOW']);
    native({ HIGH: 1 }, Level);
    expect.true(isValue(Level, 1));
    native({ MAX: 1 }, Level);
    expect.same(fromName(Level, 'MAX'), 1);

    const Mode: Loose = { A: 'a', B: 'b' };
    expect.true(isValue(Mode, 'a'));
    Mode.A = 'x';
    expect.false(isValue(Mode, 'a'));
    Mode.C = Mode.B;
    delete Mode.B;
    expect.same(nameOf(Mode, 'b'), 'C');
    delete Mode.C;
    expect.equal(valuesOf(Mode), ['x']);
    Object.freeze(Object.assign(Mode, { D: 'd' }));
    expect.equal([valuesOf(Mode), valuesOf(Mode)], Array(2).fill(['x', 'd']));
  }),

  own('what is no object of values is refused by every function', (api, expect) => {
    const names =
      'bitsOf except extend fromName fromValue invert isValue nameOf namesOf subset valuesOf';
    for (const call of names.split(' ').map((name) => api[name as keyof typeof api])) {
      for (const wrong of [undefined, null, 'A', ['A'], new Map([['A', 1]]), class {}]) {
        expect.throws(() => call(wrong, 'A'), TypeError, /^the enum must be an object/);
      }
    }
  }),

  own('an object enum is refused, and its toObject is taken', (api, expect) => {
    const { Enum, intEnum, isValue, nameOf } = api;
    const Color = Enum('Color', { RED: 1, CRIMSON: 1 });
    expect.throws(() => isValue(Color, 1), TypeError, /toObject\(\)/);
    expect.throws(() => intEnum('Color', Color), TypeError);
    expect.throws(() => intEnum('Color', { RED: Color.RED }), TypeError);
    expect.same(nameOf(Color.toObject(), 1), 'RED');
  }),

  own('StatusCode is read as an enum', ({ isValue, nameOf, StatusCode }, expect) => {
    expect.same(nameOf(StatusCode, 404), 'NOT_FOUND');
    expect.same(nameOf(StatusCode, StatusCode.REQUEST_ENTITY_TOO_LARGE), 'CONTENT_TOO_LARGE');
    expect.false(isValue(StatusCode, 499));
  }),
];
