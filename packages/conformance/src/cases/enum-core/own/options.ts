import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

const KNOWN = 'start, init, order, ignore, missing, missingFromName, generateNextValue, toValue';

export const optionCases = [
  own('an unknown option is refused with the known ones', ({ Enum }, expect) => {
    expect.throws(
      () => Enum('E', 'A', { strat: 0 }),
      TypeError,
      `E: unknown option 'strat'; use ${KNOWN}`,
    );
  }),
  own('options come in a plain object', ({ Enum, repr }, expect) => {
    for (const options of [null, 0, 'start', [], new Map()]) {
      expect.throws(
        () => Enum('E', 'A', options),
        TypeError,
        `E: the options must be an object, not ${repr(options)}`,
      );
    }
    expect.same(Enum('E', 'A', Object.assign(Object.create(null), { start: 4 })).A.value, 4);
  }),
  own('an option of the wrong type is refused', ({ Enum, repr }, expect) => {
    for (const [keys, wanted, values] of [
      [['missing', 'generateNextValue', 'toValue'], 'a function', [null, 'f']],
      [['init', 'order', 'ignore'], 'names, as text or a list', [5, null, ['A', 1]]],
      [['start'], 'a number', ['1', null, Number.NaN, Number.POSITIVE_INFINITY]],
      [['init'], "distinct names other than 'name'", [['name'], ['x', 'x']]],
    ] as const) {
      for (const key of keys) {
        for (const value of values) {
          expect.throws(
            () => Enum('E', 'A', { [key]: value }),
            TypeError,
            `E: ${key} must be ${wanted}, not ${repr(value)}`,
          );
        }
      }
    }
  }),
  own('each option may be a static of the base', ({ Enum }, expect) => {
    class Base extends Enum {
      static start = 10;
      static init = 'value label';
      static order = 'A B';
      static ignore = ['scratch'];
      static generateNextValue = (_name: string, start: number, count: number) => start + count * 5;
      static toValue = (value: number) => -value;
      static missing = function (this: Loose) {
        return this.B;
      };
    }
    const Derived: Loose = class extends Base {};
    const E = Derived.define('E', { A: 'a', scratch: 0, B: 'b' });
    expect.equal([E.toObject(), E.A.label, E(0)], [{ A: -10, B: -15 }, 'a', E.B]);
    expect.throws(() => Derived.define('E', { B: 'b', A: 'a' }), TypeError, /member order/);
  }),
  own('an option wins over a static unless it is undefined', ({ Enum }, expect) => {
    class Tens extends Enum {
      static start = 10;
    }
    expect.equal(
      [0, undefined].map((start) => Tens.define('E', 'A', { start }).A.value),
      [0, 10],
    );
  }),
  own('an enum without members passes its options on', ({ Enum }, expect) => {
    const Base = Enum('Base', {}, { start: 10 });
    expect.equal([Base('E', 'A').A.value, Base.define('E', 'A').A.value], [10, 10]);
    expect.equal(Object.keys(Base), []);
    expect.false('start' in Enum('E', 'A', { start: 10 }));
  }),
  own('a list in the options is copied', ({ Enum, extendEnum }, expect) => {
    const init = ['value', 'label'];
    const E = Enum('E', { A: 'a' }, { init });
    init.pop();
    expect.same(extendEnum(E, 'B', 'b').label, 'b');
  }),
  own('order may mention aliases and must list every member', ({ Enum, extendEnum }, expect) => {
    const body = { A: 1, B: 2, ALSO: 1 };
    for (const order of ['A B', 'ALSO A B', ['A', 'B', 'ALSO'], '', []])
      expect.equal(Enum('E', body, { order }).names, ['A', 'B']);
    for (const [order, shown] of [
      ['B A', "'B', 'A'"],
      ['A', "'A'"],
      ['ALSO', ''],
      ['A C', "'A', 'C'"],
      ['A ALSO B C', "'A', 'B', 'C'"],
    ]) {
      expect.throws(
        () => Enum('E', body, { order }),
        TypeError,
        `member order does not match _order_:\n  ['A', 'B']\n  [${shown}]`,
      );
    }
    expect.same(extendEnum(Enum('E', body, { order: 'A B' }), 'C').value, 3);
  }),
  own('an ignored name takes no number and leaves no trace', ({ Enum }, expect) => {
    const E = Enum('E', ['A', 'tmp', ['fn', () => 1], 'tmp', 'B'], { ignore: 'tmp, fn' });
    expect.equal([E.toObject(), 'tmp' in E, 'fn' in E.A], [{ A: 1, B: 2 }, false, false]);
  }),
  own('an error in a hook or a constructor comes through as it is', ({ Enum }, expect) => {
    const error = new EvalError('mine');
    const fail = () => {
      throw error;
    };
    class Failing extends Enum {
      field = fail();
    }
    for (const define of [
      () => Enum('E', 'A', { toValue: fail }),
      () => Enum('E', 'A', { generateNextValue: fail }),
      () => Failing.define('E', 'A'),
    ]) {
      expect.same(expect.throws(define, EvalError), error);
    }
    expect.same(Enum('After', 'A').A.value, 1);
  }),
];
