import type { Api, Loose } from '../../../api.ts';
import { port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';
import { expectAdded } from './added.ts';

const KEYWORDS = {
  differs: 'A call has no keywords, so they are an object after auto(), with members by name',
};

function checkItems({ Enum, auto }: Api, expect: Expect, options: object, values: unknown[]) {
  class Crafted extends Enum {
    static toValue = (value: unknown) => value;
    constructor(_value: unknown, { size, needs }: Loose) {
      super();
      const type: Loose = this.constructor;
      this.size = size;
      this.needs = new Map(Object.keys(needs).map((name) => [type.fromName(name), needs[name]]));
    }
  }
  const { A, B } = Crafted.define(
    'Item',
    { A: [auto(), { size: 100, needs: {} }], B: [auto(), { size: 200, needs: { A: 1 } }] },
    { order: 'A B', ...options },
  );
  expect.equal([A.value, A.size, A.needs], [values[0], 100, new Map()]);
  expect.equal([B.value, B.size, B.needs], [values[1], 200, new Map([[A, 1]])]);
}

export const issueCases = [
  port(
    'aenum.TestIssues.test_auto_multi_int',
    { differs: 'There is no AddValueEnum: each entry starts with auto()' },
    ({ MultiValueEnum, auto, mixin }, expect) => {
      const dates = { one: '20110721', two: '20120911', three: '20110518' };
      const entries = Object.entries(dates).map(([name, date]) => [name, [auto(), date]]);
      const Reading = mixin(Number, MultiValueEnum)('Reading', entries, {
        start: 0,
        order: 'one two three',
      });
      expect.equal(Reading.values, [0, 1, 2]);
      expect.equal(Reading.names, ['one', 'two', 'three']);
      expect.equal(Object.values(dates).map(Reading), [...Reading]);
      expect.equal([0, 1, 2].map(Reading), [...Reading]);
    },
  ),
  port('aenum.TestIssues.test_auto_kwds', KEYWORDS, (api, expect) =>
    checkItems(api, expect, {}, [1, 2]),
  ),
  port('aenum.TestIssues.test_auto_kwds_and_gnv', KEYWORDS, (api, expect) =>
    checkItems(api, expect, { generateNextValue: (name: string) => name }, ['A', 'B']),
  ),
  port('aenum.TestIssues.test_extend_unhashable', ({ Enum, extendEnum }, expect) => {
    const Row = Enum('Row', { ABC: { id: 0, text: 'abc' }, DEF: { id: 1, text: 'def' } });
    extendEnum(Row, '9f3c0a7e', { id: 99, text: 'new' });
    expectAdded(expect, Row, '9f3c0a7e', { id: 99, text: 'new' });
  }),
];
