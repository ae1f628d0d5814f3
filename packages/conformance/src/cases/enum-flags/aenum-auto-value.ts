import type { Api, Loose } from '../../api.ts';
import { port } from '../../case.ts';
import type { Expect } from '../../expect.ts';

const order = 'ONE TWO THREE';
const init = 'value description';
const DESCRIBED = { ONE: 'a point', TWO: 'a line', THREE: 'a triangle' };

const autos = ({ auto }: Api) => ({ ONE: auto(), TWO: auto(), THREE: auto() });

/** A base, the value that it generates for a third member, and whether members equal values. */
type Row = [base: Loose, third: number, isInt: boolean];

const kinds = ({ Enum, IntEnum, Flag, IntFlag }: Api): Row[] => [
  [Enum, 3, false],
  [IntEnum, 3, true],
  [Flag, 4, false],
  [IntFlag, 4, true],
];

/** The plain kinds once `derive` has made a base of each, alone and then mixed with `Number`. */
const derived = ({ Enum, Flag, mixin }: Api, derive: (base: Loose) => Loose): Row[] => [
  [derive(Enum), 3, false],
  [mixin(Number, derive(Enum)), 3, true],
  [derive(Flag), 4, false],
  [mixin(Number, derive(Flag)), 4, true],
  [derive(mixin(Number, Flag)), 4, true],
];

const proving = (base: Loose, statics = {}): Loose =>
  Object.assign(
    class extends base {
      proof = 'made';
    },
    statics,
  );

function expectThird(expect: Expect, { THREE }: Loose, value: number, isInt: boolean) {
  expect.same(THREE.value, value);
  expect.same(THREE.equals(value), isInt);
}

const toValue = (value: number) => value;

export const autoValueCases = [
  port('aenum.TestAutoValue.test_bare', (api, expect) => {
    for (const [base, third, isInt] of kinds(api))
      expectThird(expect, base('Count', autos(api), { order }), third, isInt);
  }),
  port('aenum.TestAutoValue.test_init_only_final', (api, expect) => {
    for (const [base, third, isInt] of kinds(api)) {
      const Count = base('Count', DESCRIBED, { init, order });
      expectThird(expect, Count, third, isInt);
      expect.same(Count.THREE.description, 'a triangle');
    }
  }),
  port('aenum.TestAutoValue.test_init_only_inherit', (api, expect) => {
    for (const [base, third, isInt] of derived(api, (kind) => kind('Base', {}, { init }))) {
      const Count = base('Count', DESCRIBED, { order });
      expectThird(expect, Count, third, isInt);
      expect.same(Count.THREE.description, 'a triangle');
    }
  }),
  port(
    'aenum.TestAutoValue.test_new_only_final',
    { omits: 'That the last two are strings with integer values: a String member is its value' },
    (api, expect) => {
      for (const [base, third, isInt] of kinds(api)) {
        const Count = proving(base).define('Count', autos(api), { order, toValue });
        expectThird(expect, Count, third, isInt);
        expect.same(Count.TWO.proof, 'made');
      }
      const styles = {
        Reset: ['0', 'plain'],
        Bold: ['1', 'heavy'],
        Cyan: ['36', 'ink'],
        Black: ['40', 'paper'],
      };
      for (const [base, values] of [
        [api.Enum, [3, 4]],
        [api.Flag, [4, 8]],
      ]) {
        const Style = base('Style', styles, {
          init: 'value code description',
          order: 'Reset Bold Cyan Black',
          toValue,
        });
        expect.equal([Style.Cyan.value, Style.Black.value], values);
        expect.equal([Style.Reset.code, Style.Bold.description], ['0', 'heavy']);
      }
    },
  ),
  port('aenum.TestAutoValue.test_new_only_inherited', (api, expect) => {
    const doubling = (kind: Loose) => proving(kind, { toValue: (value: number) => value * 2 });
    for (const [base, third, isInt] of derived(api, doubling)) {
      const Count = base.define('Count', autos(api), { order });
      expectThird(expect, Count, third * 2, isInt);
      expect.same(Count.TWO.proof, 'made');
    }
  }),
  port('aenum.TestAutoValue.test_init_new_only', (api, expect) => {
    for (const [base, third, isInt] of kinds(api)) {
      const Count = proving(base).define('Count', DESCRIBED, { init, order, toValue });
      expectThird(expect, Count, third, isInt);
      expect.equal([Count.THREE.description, Count.TWO.proof], ['a triangle', 'made']);
    }
  }),
  port('aenum.TestAutoValue.test_init_new_inherit', (api, expect) => {
    for (const [base, third, isInt] of derived(api, (kind) => proving(kind, { init, toValue }))) {
      const Count = base.define('Count', DESCRIBED, { order });
      expectThird(expect, Count, third, isInt);
      expect.equal([Count.THREE.description, Count.TWO.proof], ['a triangle', 'made']);
    }
  }),
];
