import type { Api, Loose } from '../../../api.ts';
import { notApplicable, port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

const CALLED = { differs: 'A member cannot be called, so a method calls its value' };

function expectKeptAsIs({ Enum }: Api, expect: Expect, marker: Loose): void {
  const Vowel = Enum('Vowel', { A: 'a', E: 'e' });
  const Digit = Enum('Digit', { ONE: '1', TWO: '2' });
  const Symbols = Enum('Symbols', { Vowel: marker(Vowel), Digit: marker(Digit) });
  expect.same(Symbols.Vowel, Vowel);
  expect.same(Object.getOwnPropertyDescriptor(Symbols, 'Vowel')?.value, Vowel);
  expect.same(Symbols.size, 0);
}

function expectNested({ Enum, isEnum, skip }: Api, expect: Expect): void {
  const Room = Enum('Room', {
    hall: 1,
    study: 2,
    Shelf: skip(Enum('Shelf', { low: 10, high: 11 })),
  });
  expect.true(isEnum(Room.Shelf));
  expect.equal([Room.hall.value, Room.Shelf.low.value], [1, 10]);
  expect.equal([...Room.Shelf], [Room.Shelf.low, Room.Shelf.high]);
  expect.equal([...Room], [Room.hall, Room.study]);
}

/** An enum of two functions, with a getter for them all and a method that calls one. */
function functions({ Enum, member }: Api, expect: Expect, first: unknown, second: unknown): Loose {
  class Runnable extends Enum {
    static get all() {
      // biome-ignore lint/complexity/noThisInStatic: it is read from the enum that inherits it
      return [...(this as Loose)].map((each) => each.value);
    }
    run(...args: unknown[]) {
      return this.value(...args);
    }
  }
  const body = { first: member(first), second: member(second) };
  const Step = Runnable.define('Step', body, { order: 'first second' });
  expect.equal([...Step], [Step.first, Step.second]);
  expect.equal(Step.all, [first, second]);
  return Step;
}

export const markerCases = [
  port('aenum.TestEnum.test_skip', (api, expect) => expectKeptAsIs(api, expect, api.skip)),
  port('aenum.TestEnum.test_nonmember', (api, expect) =>
    expectKeptAsIs(api, expect, api.nonmember),
  ),
  port('aenum.TestEnum.test_nested_classes_in_enum_are_skipped_with_skip', expectNested),
  port('aenum.TestEnum.test_really_nested_classes_in_enum_are_skipped_with_skip', expectNested),
  port('aenum.TestEnum.test_member_with_external_functions', CALLED, (api, expect) => {
    const Step = functions(api, expect, Number, String);
    expect.equal([Step.first.run(7), Step.second.run('text')], [7, 'text']);
  }),
  port('aenum.TestEnum.test_member_with_internal_functions', CALLED, (api, expect) => {
    const Step = functions(
      api,
      expect,
      () => 'hello',
      (name: string) => `hello, ${name}`,
    );
    expect.equal([Step.first.run(), Step.second.run('Ada')], ['hello', 'hello, Ada']);
  }),
  port(
    'aenum.TestEnum.test_constantness_of_constants',
    { differs: "Deleting a constant is the engine's TypeError: only a proxy could intercept it" },
    ({ AttributeError, Enum, constant }, expect) => {
      const Maths = Enum('Maths', { E: constant(Math.E), PHI: constant(1.618) });
      expect.same(Maths.E, Math.E);
      expect.throws(() => Object.assign(Maths, { E: 9 }), AttributeError, /cannot rebind constant/);
      expect.throws(() => delete Maths.E, TypeError);
      expect.same(Maths.E, Math.E);
    },
  ),
  port(
    'aenum.TestEnum.test_math_and_stuff_with_constants',
    { differs: "Operators cannot be overloaded, so arithmetic is on the constant's `value`" },
    ({ Enum, constant }, expect) => {
      const HALF = constant(180);
      const Turn = Enum('Turn', { HALF, FULL: constant(2 * HALF.value) });
      expect.equal([Turn.HALF, Turn.FULL], [180, 2 * Turn.HALF]);
    },
  ),
  notApplicable(
    'aenum.TestHelpers.test_constant',
    'It applies each of the overloaded operators to a constant(), and JavaScript has none',
  ),
  port(
    'aenum.TestEnum.test_enum_helper',
    { differs: 'There is no enum(): an entry is an array, with an object for the keywords' },
    ({ Enum, equals }, expect) => {
      const body = { A: [1, 2, { third: 9 }], B: [1, 2, { third: 9 }], C: [1, 2, 9] };
      expect.equal(
        [equals(body.A, body.B), equals(body.A, body.C), equals(body.B, body.C)],
        [true, false, false],
      );
      const Call = Enum('Call', body);
      expect.same(Call.B, Call.A);
      expect.equal(Call.names, ['A', 'C']);
    },
  ),
];
