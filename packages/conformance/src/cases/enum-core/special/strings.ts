import type { Api, Loose } from '../../../api.ts';
import { port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

const NO_BYTES =
  'Members made from bytes and an encoding, and their errors: String decodes nothing';

class Mute {
  toString() {
    return 'hush';
  }
}

class Leaving {
  leave() {}
}

/** `text` gives what a member of `owner` prints as. */
function checkStrings(
  { format, mixin, repr }: Api,
  expect: Expect,
  base: Loose,
  text: (label: string, value: string) => string,
) {
  const { one } = base.define('Digit', { one: '1', two: '2' });
  expect.true(one.equals('1'));
  expect.same(String(one), text('Digit.one', '1'));
  expect.same(format(one, ''), text('Digit.one', '1'));
  expect.same(repr(one), "<Digit.one: '1'>");
  const { seven } = mixin(Mute, base)('Muted', { six: '6', seven: '7' });
  expect.true(seven.equals('7'));
  expect.same(String(seven), 'hush');
  class Greeting extends base {
    greet() {}
  }
  for (const derived of [Greeting, mixin(Leaving, Greeting)]) {
    const { nine } = derived.define('Polite', { nine: '9' });
    expect.true(nine.equals('9'));
    expect.same(String(nine), text('Polite.nine', '9'));
  }
}

const WITH_NUMBERS = [
  { one: 1, two: '2' },
  { one: '1', two: [2], three: '3' },
  { one: '1', two: 2 },
];

export const stringCases = [
  port('TestSpecial.test_string_enum', ({ Enum, mixin }, expect) => {
    const Saying = mixin(String, Enum)('Saying', {
      long: 'a stitch in time',
      short: 'well, well!',
    });
    expect.true(Saying.short.equals('well, well!'));
  }),
  port('TestSpecial.test_strenum', { omits: NO_BYTES }, (api, expect) => {
    checkStrings(api, expect, api.StrEnum, (_label, value) => value);
    for (const [index, body] of WITH_NUMBERS.entries()) {
      expect.throws(
        () => api.StrEnum('Digit', body),
        TypeError,
        `${index ? 2 : 1} is not a string`,
      );
    }
  }),
  port('TestSpecial.test_custom_strenum', { omits: NO_BYTES }, (api, expect) => {
    class Custom extends api.mixin(String, api.Enum) {}
    checkStrings(api, expect, Custom, (label) => label);
    for (const body of WITH_NUMBERS)
      expect.equal(Custom.define('Digit', body).values.slice(0, 2), ['1', '2']);
  }),
  port(
    'TestSpecial.test_repr_with_dataclass',
    {
      omits:
        'The repr that a dataclass generates, and an address in a repr: JavaScript has neither',
    },
    ({ Enum, equals, mixin, repr }, expect) => {
      class Datum {
        amount: number;
        constructor(amount: number) {
          this.amount = amount;
        }
        equals(other: Datum) {
          return this.amount === other.amount;
        }
      }
      class Shown extends Datum {
        repr() {
          return 'ta-da';
        }
      }
      class Heir extends Shown {}
      for (const Type of [Shown, Heir]) {
        const { ONE } = mixin(Type, Enum)('Entry', { ONE: 1 });
        expect.same(repr(ONE), '<Entry.ONE: ta-da>');
        expect.true(equals(ONE.value, new Type(1)));
        expect.true(ONE instanceof Type);
        expect.same(ONE.value.constructor, Type);
      }
      expect.match(
        repr(mixin(Datum, Enum)('Entry', { ONE: 1 }).ONE),
        new RegExp(`^<Entry.ONE: .*${Datum.name}.*>$`),
      );
    },
  ),
  port('TestSpecial.test_repr_with_init_mixin', ({ Enum, mixin, repr }, expect) => {
    class Box {
      item: unknown;
      constructor(item: unknown) {
        this.item = item;
      }
      repr() {
        return `Box(item=${this.item})`;
      }
    }
    expect.same(repr(mixin(Box, Enum)('Entry', { ONE: 1 }).ONE), 'Box(item=1)');
  }),
  port('TestSpecial.test_repr_and_str_with_no_init_mixin', ({ Enum, mixin, repr }, expect) => {
    class Masked extends Mute {
      repr() {
        return 'mask';
      }
    }
    const { ONE } = mixin(Masked, Enum)('Entry', { ONE: 1 });
    expect.equal([repr(ONE), String(ONE)], ['mask', 'hush']);
  }),
];
