import { own } from '../../../case.ts';

export const immutableCases = [
  own(
    'a date or a collection that is a member refuses every change',
    ({ AttributeError, Enum, mixin, repr }, expect) => {
      class Day extends Date {}
      for (const [Type, entry, methods] of [
        [Date, 5, ['setTime', 'setFullYear', 'setUTCHours']],
        [Day, 5, ['setTime']],
        [Set, [[1]], ['add', 'delete', 'clear']],
        [Map, [[[1, 2]]], ['set', 'delete', 'clear']],
      ] as const) {
        const { A } = mixin(Type, Enum)('E', { A: entry });
        for (const method of methods) {
          expect.throws(
            () => A[method](1),
            AttributeError,
            `${repr(A)} cannot be changed by ${method}(); change a copy`,
          );
        }
        expect.same(A.size ?? A.getTime(), entry === 5 ? 5 : 1);
        expect.equal(
          ['setTime', 'add', 'set'].filter((key) => key in A),
          methods.slice(0, 1),
        );
        expect.true(Object.isFrozen(A));
      }
    },
  ),
  own(
    'a constructor may change its date, and a base may have setters of its own',
    ({ Enum, mixin }, expect) => {
      class Polite extends Enum {
        setYear() {
          return 'mine';
        }
      }
      class Shifted extends mixin(Date, Polite) {
        shifted = this.setTime(9);
      }
      const { A } = Shifted.define('E', { A: 5 });
      expect.equal([A.shifted, A.getTime(), A.setYear()], [9, 9, 'mine']);
    },
  ),
  own('a typed array that is a member has all but its items locked', ({ Enum, mixin }, expect) => {
    class Bytes extends mixin(Uint8Array, Enum) {
      constructor() {
        super();
        Object.defineProperty(this, 'first', { get: () => this[0], configurable: true });
      }
    }
    const { A } = Bytes.define('E', { A: [[7, 8]] });
    expect.equal([[...A], A.first, A.value], [[7, 8], 7, Uint8Array.of(7, 8)]);
    for (const key of ['name', 'value', 'first', 'other'])
      expect.false(Reflect.set(A, key, 0), key);
    for (const key of ['name', 'first']) expect.false(Reflect.deleteProperty(A, key), key);
  }),
];
