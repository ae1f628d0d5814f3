import type { Api, Loose } from '../../../api.ts';
import { port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';
import { expectRoundTrip } from './round-trip.ts';

const STEPS = { first: 'ready', second: 'steady', third: 'go' };

const steps = (entry: (word: string, index: number) => unknown) =>
  Object.entries(STEPS).map(([name, word], index) => [name, entry(word, index + 1)]);

function checkSteps({ createCodec, equals }: Api, expect: Expect, Step: Loose, Row: Loose) {
  expect.same(Step.first.constructor, Step);
  expect.true(equals(Step.third.value, [3, 'go']));
  expect.true(Step.third.value instanceof Row);
  const { stringify, parse } = createCodec({ Step, Row });
  expect.same(parse(stringify(Step.first)), Step.first);
}

export const tupleCases = [
  port('TestSpecial.test_tuple_subclass', (api, expect) => {
    const Step = api.mixin(Array, api.Enum)(
      'Step',
      steps((word, index) => [index, word]),
    );
    expect.same(Step.first.constructor, Step);
    expect.true(Array.isArray(Step.second));
    expect.true(api.equals(Step.third, [3, 'go']));
    expectRoundTrip(api, expect, Step, [Step.first]);
  }),
  port('TestSpecial.test_tuple_subclass_with_auto_1', (api, expect) => {
    const Row = api.NamedTuple('Row', 'index word');
    const Step = api.mixin(Row, api.Enum)(
      'Step',
      steps((word) => [api.auto(), word]),
    );
    checkSteps(api, expect, Step, Row);
    expect.equal([Step.first.index, Step.second.word], [1, 'steady']);
  }),
  port('TestSpecial.test_tuple_subclass_with_auto_2', (api, expect) => {
    const Row = api.NamedTuple('Row', 'index word');
    const Step = api.Enum(
      'Step',
      steps((word) => Row(api.auto(), word)),
    );
    checkSteps(api, expect, Step, Row);
    expect.equal([Step.first.value.index, Step.second.value.word], [1, 'steady']);
  }),
  port(
    'TestSpecial.test_namedtuple_as_value',
    { differs: 'A missing attribute is undefined, not an AttributeError' },
    ({ Enum, NamedTuple, mixin, repr }, expect) => {
      const Row = NamedTuple('Row', 'id a list');
      const plain = { NONE: [0, 0, []], A: [1, 2, [4]], B: [2, 4, [0, 1, 2]] };
      const rows = Object.entries(plain).map(([name, items]) => [name, Row(...items)]);
      const Held = Enum('Rows', rows);
      const Mixed = mixin(Row, Enum)('Rows', plain);
      const Spread = Enum('Rows', rows, { init: 'id a list' });
      for (const Rows of [Held, Mixed, Spread]) {
        expect.same(repr(Rows.NONE), '<Rows.NONE: Row(id=0, a=0, list=[])>');
        expect.equal(
          Rows.values,
          rows.map(([, row]) => row),
        );
      }
      expect.same(Held.NONE.id, undefined);
      for (const { NONE, A, B } of [Mixed, Spread])
        expect.equal([NONE.id, A.a, B.list], [0, 2, [0, 1, 2]]);
    },
  ),
];
