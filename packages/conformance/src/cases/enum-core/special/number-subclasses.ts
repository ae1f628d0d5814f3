import type { Api, Loose } from '../../../api.ts';
import { port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';
import { expectRoundTrip } from './round-trip.ts';

class Tagged extends Number {
  tag: string;
  constructor(tag: string, amount: number) {
    super(amount);
    this.tag = tag;
  }
  repr() {
    return `Tagged('${this.tag}', ${+this})`;
  }
  plus(other: Tagged) {
    return new Tagged(`(${this.tag} + ${other.tag})`, +this + +other);
  }
}

class Hex extends Number {
  repr() {
    return `0x${(+this).toString(16)}`;
  }
}

const BY_NAME = 'The codec stores no instance of a class, so these members are stored by name';

const checkTagged = (api: Api, expect: Expect) => {
  const Axis = api.mixin(Tagged, api.Enum)('Axis', { x: ['the-x', 1], y: ['the-y', 2] });
  expect.same(Axis(Axis.y), Axis.y);
  expect.same(api.repr(Axis.x.plus(Axis.y)), "Tagged('(the-x + the-y)', 3)");
  expect.same(+Axis.y.value, 2);
  expectRoundTrip(api, expect, Axis, [Axis.y, Axis], ['name']);
  return Axis;
};

export const numberSubclassCases = [
  // Upstream has one for each hook by which a class tells pickle how to rebuild it.
  ['getnewargs', 'getnewargs_ex', 'reduce', 'reduce_ex'].map((hook) =>
    port(
      `TestSpecial.test_subclasses_with_${hook}`,
      { omits: `The __${hook}__ hook, and storing a lone instance. ${BY_NAME}` },
      (api, expect) => {
        checkTagged(api, expect);
      },
    ),
  ),
  port('TestSpecial.test_subclasses_with_direct_pickle_support', (api, expect) => {
    checkTagged(api, expect);
  }),
  port(
    'TestSpecial.test_subclasses_without_direct_pickle_support',
    { differs: "The TypeError is the codec's own, and comes when the member is written" },
    (api, expect) => {
      const Axis = checkTagged(api, expect);
      expect.throws(
        () => api.createCodec({ Axis }).stringify(Axis.y),
        TypeError,
        /cannot be stored/,
      );
    },
  ),
  port('TestSpecial.test_inherited_data_type', { differs: BY_NAME }, (api, expect) => {
    const { Enum, mixin, repr } = api;
    const Code = mixin(Hex, Enum)('Code', { A: 1, B: 2, C: 3 });
    expect.same(repr(Code.A), '<Code.A: 0x1>');
    expectRoundTrip(api, expect, Code, [Code.A, Code], ['name']);
    class Deeper extends Hex {}
    class Rebuilt extends Number {
      constructor(amount: number) {
        super(Math.trunc(amount));
      }
    }
    for (const Type of [Deeper, Rebuilt]) {
      const Other = mixin(Type, Enum)('Other', { G: 7, H: 8, I: 9 });
      expect.same(Other.H.value.constructor, Type);
      expect.true(Other.H instanceof Type);
      expectRoundTrip(api, expect, Other, [Other.I, Other], ['name']);
      expect.same(Other(7), Other.G);
    }
  }),
  port('TestSpecial.test_multiple_mixin_inherited', ({ Enum, equals, mixin, repr }, expect) => {
    class Whole extends Number {}
    class InHex {
      repr() {
        return `0x${(+this).toString(16)}`;
      }
    }
    const Base = mixin(InHex, mixin(Whole, Enum));
    const Plain = Base('Plain', { TEST: 1 });
    expect.true(Plain.TEST instanceof Whole);
    expect.same(Plain.TEST.value.constructor, Whole);
    expect.same(repr(Plain.TEST), '0x1');
    const Bumped = Base('Bumped', { TEST: 1 }, { toValue: (given: number) => given + 1 });
    expect.true(equals(Bumped.TEST, 2));
  }),
  port('TestSpecial.test_too_many_data_types', ({ Enum, mixin }, expect) => {
    class Text extends String {}
    expect.throws(() => mixin(String, mixin(Number, Enum)), TypeError, /too many data types/);
    expect.throws(() => mixin(Text, mixin(Hex, Enum)), TypeError, /too many data types/);
  }),
  port(
    'TestSpecial.test_floatenum_fromhex',
    { differs: 'Number has no fromhex, so the exact text of a float is read by parse' },
    ({ Enum, ValueError, mixin }, expect) => {
      const Ratio = mixin(Number, Enum)('Ratio', { LOW: 1.39, HIGH: 3.052596 });
      expect.same(Ratio.parse(String(Ratio.HIGH.value)), Ratio.HIGH);
      expect.throws(() => Ratio.parse(String(Ratio.HIGH.value + 0.01)), ValueError);
    },
  ),
  port(
    'TestSpecial.test_intenum_from_bytes',
    { differs: 'Number has no from_bytes, so the base class supplies that static' },
    ({ Enum, ValueError, mixin }, expect) => {
      class Wire extends mixin(Number, Enum) {
        static fromBytes = function (this: Loose, bytes: number[]) {
          return this(new DataView(Uint8Array.from(bytes).buffer).getUint16(0));
        };
      }
      const Op = Wire.define('Op', { OPEN: 1, SEND: 2, CLOSE: 3 });
      expect.same(Op.fromBytes([0, 3]), Op.CLOSE);
      expect.throws(() => Op.fromBytes([0, 5]), ValueError, '5 is not a valid Op');
    },
  ),
];
