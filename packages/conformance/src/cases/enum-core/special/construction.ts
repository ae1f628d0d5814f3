import type { Loose } from '../../../api.ts';
import { port } from '../../../case.ts';

function nextNumber(this: Loose) {
  return this.members.size + 1;
}

const EMPTY_ENTRIES = { red: [], green: [], blue: [] };

export const constructionCases = [
  port('TestSpecial.test_duplicate_values_give_unique_enum_items', ({ Enum }, expect) => {
    const Color = Enum(
      'Color',
      {
        ...EMPTY_ENTRIES,
        valueOf() {
          return this.value;
        },
      } as Loose,
      { toValue: nextNumber },
    );
    expect.equal([...Color], [Color.red, Color.green, Color.blue]);
    expect.same(Number(Color.green), 2);
    expect.same(Color.blue.value, 3);
    expect.same(Color(1), Color.red);
  }),
  port('TestSpecial.test_inherited_new_from_enhanced_enum', ({ Enum }, expect) => {
    class Numbered extends Enum {
      static toValue = nextNumber;
      valueOf() {
        return this.value;
      }
    }
    const Color = Numbered.define('Color', EMPTY_ENTRIES);
    expect.equal([...Color], [Color.red, Color.green, Color.blue]);
    expect.equal([...Color].map(Number), [1, 2, 3]);
  }),
  port('TestSpecial.test_inherited_new_from_mixed_enum', ({ IntEnum }, expect) => {
    const Color = IntEnum('Numbered', {}, { toValue: nextNumber })('Color', EMPTY_ENTRIES);
    expect.equal([...Color], [Color.red, Color.green, Color.blue]);
    expect.equal([...Color].map(Number), [1, 2, 3]);
  }),
  port('TestSpecial.test_nonhash_value', ({ Enum }, expect) => {
    class Boxed extends Enum {
      static toValue = function (this: Loose) {
        return [nextNumber.call(this)];
      };
    }
    const Color = Boxed.define('Color', EMPTY_ENTRIES);
    expect.equal([...Color], [Color.red, Color.green, Color.blue]);
    expect.equal(Color.values, [[1], [2], [3]]);
    expect.equal([[1], [2], [3]].map(Color), [...Color]);
  }),
  port('TestSpecial.test_conflicting_types_resolved_in_new', ({ Enum, mixin }, expect) => {
    class Labelled extends mixin(Number, Enum) {
      static toValue = (value: number) => value;
      constructor(_value: number, label: string) {
        super();
        this.label = label;
      }
    }
    const Order = Labelled.define('Order', { open: [1, 'Open'], paid: [2, 'Paid in full'] });
    expect.equal([...Order], [Order.open, Order.paid]);
    expect.true(Order.open.equals(1));
    expect.same(Order(1), Order.open);
    expect.same(Order.paid.label, 'Paid in full');
  }),
  port('TestSpecial.test_value_backup_assign', ({ Enum }, expect) => {
    expect.equal(Enum('Axis', { x: 1, y: 2 }, { toValue() {} }).toObject(), { x: 1, y: 2 });
  }),
  port(
    'TestSpecial.test_missing_value_error',
    { differs: 'String takes the first argument, so only a type that refuses the entry fails' },
    ({ Enum, mixin }, expect) => {
      const columns = { kind: ['A(1,2)', 0], title: ['B', 1] };
      const options = { toValue() {} };
      expect.equal(mixin(String, Enum)('Column', columns, options).values, ['A(1,2)', 'B']);
      expect.throws(
        () => mixin(Number, Enum)('Column', { kind: [null, 0] }, options),
        TypeError,
        'Column.kind: the value must be a number, not null',
      );
    },
  ),
  port('TestSpecial.test_no_duplicates', ({ Enum, ValueError }, expect) => {
    class NoTwins extends Enum {
      constructor() {
        super();
        const type: Loose = this.constructor;
        if ([...type].some(({ value }) => value === this.value)) {
          throw new ValueError(`${this.name} repeats ${type(this.value).name}`);
        }
      }
    }
    expect.same(NoTwins.define('Color', { red: 1, green: 2, blue: 3 }).size, 3);
    expect.throws(
      () => NoTwins.define('Color', { red: 1, green: 2, lime: 2 }),
      ValueError,
      'lime repeats green',
    );
  }),
  port('TestSpecial.test_init', ({ Enum }, expect) => {
    class Body extends Enum {
      constructor(mass: number, radius: number) {
        super();
        Object.assign(this, { mass, radius });
      }
      get gravity() {
        return (6.673e-11 * this.mass) / this.radius ** 2;
      }
    }
    const { EARTH } = Body.define('Planet', {
      VENUS: [4.869e24, 6.0518e6],
      EARTH: [5.976e24, 6.37814e6],
      MARS: [6.421e23, 3.3972e6],
    });
    expect.same(EARTH.gravity.toFixed(2), '9.80');
    expect.equal(EARTH.value, [5.976e24, 6.37814e6]);
  }),
  port(
    'TestSpecial.test_init_exception',
    { differs: "The data type's own error comes through both times, with no TypeError around it" },
    ({ Enum, ValueError, mixin }, expect) => {
      class Picky {
        constructor(text: string) {
          throw new ValueError(`no ${text}`);
        }
        equals() {
          return false;
        }
      }
      for (const options of [{}, { toValue: (text: string) => new Picky(text) }]) {
        expect.throws(() => mixin(Picky, Enum)('Letter', { A: 'a' }, options), ValueError, 'no a');
      }
    },
  ),
  port('TestSpecial.test_raise_custom_error_on_creation', ({ Enum, ValueError }, expect) => {
    class BadTime extends ValueError {
      constructor(hour: number, minute: number) {
        super(`there is no ${hour}:${minute}`);
        Object.assign(this, { hour, minute });
      }
    }
    class Timed extends Enum {
      constructor(hour: number, minute: number) {
        super();
        if (hour > 23 || minute > 59) throw new BadTime(hour, minute);
      }
    }
    const define = () => Timed.define('Bell', { FIRST: [8, 30], LAST: [15, 45], NEVER: [24, 10] });
    const error = expect.throws(define, BadTime, 'there is no 24:10');
    expect.equal([error instanceof BadTime, error.hour, error.minute], [true, 24, 10]);
  }),
  port('TestSpecial.test_ignore', ({ Enum, aliasOf, mixin }, expect) => {
    class Days {
      days: number;
      constructor(days: number) {
        this.days = days;
      }
      equals(other: Days) {
        return this.days === other.days;
      }
    }
    const body: Loose = { scratch: {}, i: 0 };
    for (const [unit, days, count] of [
      ['month', 30, 13],
      ['week', 7, 53],
      ['day', 1, 32],
    ] as const) {
      for (let i = 0; i < count; i++) body[`${unit}_${i}`] = [i * days, unit];
    }
    body.OneDay = aliasOf('day_1');
    const Period = mixin(Days, Enum)('Period', body, {
      ignore: 'scratch i',
      toValue: (days: number) => days,
    });
    for (const name of ['ignore', 'scratch', 'i']) expect.false(name in Period, name);
    expect.true(Period.day_1 instanceof Days);
    expect.same(Period.month_1, Period.day_30);
    expect.same(Period.week_4, Period.day_28);
  }),
];
