import type { Api, Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

/** A base whose repr leaves out the value. */
const valueless = ({ Enum }: Api): Loose =>
  class Valueless extends Enum {
    repr() {
      return `<${this.constructor.name}.${this.name}>`;
    }
  };

export const behaviourExamples = [
  own('a pace has a method, its own text, and a static that sees the enum', (api, expect) => {
    class Speed extends api.Enum {
      static usual = function (this: Loose) {
        return this.WALK;
      };
      describe() {
        return [this.name, this.value];
      }
      toString() {
        return `${this.value} km/h`;
      }
    }
    const Pace = Speed.define('Pace', { WALK: 5, RUN: 12 });
    expect.same(Pace.usual(), Pace.WALK);
    expect.equal(Pace.RUN.describe(), ['RUN', 12]);
    expect.same(String(Pace.RUN), '12 km/h');
    expect.same(api.format(Pace.RUN, '>9'), '  12 km/h');
    expect.same(api.repr(Pace.RUN), '<Pace.RUN: 12>');
  }),

  own('a static finds the quarter of a date, and the quarters run backwards', (api, expect) => {
    class Dated extends api.Enum {
      static of = function (this: Loose, date: Date) {
        return this(Math.floor(date.getUTCMonth() / 3) + 1);
      };
    }
    const Quarter = Dated.define('Quarter', 'Q1 Q2 Q3 Q4');
    expect.same(Quarter.of(new Date('2024-08-15')), Quarter.Q3);
    expect.equal([...Quarter].reverse().map(String), [
      'Quarter.Q4',
      'Quarter.Q3',
      'Quarter.Q2',
      'Quarter.Q1',
    ]);
    // Python finds the class method on a member too.
    expect.same(Quarter.Q3.of, undefined);
  }),

  own('a skipped function is no member, and a member can call it', ({ Enum, skip }, expect) => {
    const Door = Enum('Door', {
      OPEN: 1,
      sign: skip(function (this: Loose) {
        return this.name.toLowerCase();
      }),
    });
    expect.equal([Door.names, Door.OPEN.sign()], [['OPEN'], 'open']);
  }),

  own('gears hide their values, be they automatic, opaque or words', (api, expect) => {
    for (const [LOW, HIGH] of [
      [api.auto(), api.auto()],
      [Symbol(), Symbol()],
      ['climb', 'cruise'],
    ]) {
      const Gear = valueless(api).define('Gear', { LOW, HIGH });
      expect.same(api.repr([...Gear]), '[<Gear.LOW>, <Gear.HIGH>]');
      expect.same(String(Gear.HIGH), 'Gear.HIGH');
    }
  }),

  own('teas number themselves, and leave their arguments to a constructor', (api, expect) => {
    class Counted extends valueless(api) {
      static toValue = function (this: Loose) {
        return this.members.size + 1;
      };
    }
    class Grown extends Counted {
      origin: string;
      constructor(origin = 'blend') {
        super();
        this.origin = origin;
      }
    }
    expect.equal(Counted.define('Tea', { BLACK: [], GREEN: [] }).values, [1, 2]);

    const Tea = (Grown as Loose).define('Tea', { ASSAM: 'India', SENCHA: 'Japan', BREAKFAST: [] });
    expect.same(api.repr(Tea(2)), '<Tea.SENCHA>');
    expect.equal(
      [...Tea].map(({ origin }) => origin),
      ['India', 'Japan', 'blend'],
    );
  }),

  own('shirt sizes sort by value, but not against a number', ({ OrderedEnum }, expect) => {
    const Size = OrderedEnum('Size', { L: 3, S: 1, M: 2 });
    expect.equal(
      [...Size].sort((a, b) => a.compare(b)),
      [Size.S, Size.M, Size.L],
    );
    expect.throws(
      () => Size.S.compare(2),
      TypeError,
      /^'<' not supported between instances of 'Size' and /,
    );
  }),

  own(
    'a constructor sees the earlier coins, and refuses a repeat',
    ({ Enum, ValueError }, expect) => {
      class NoTwins extends Enum {
        constructor() {
          super();
          const earlier: Loose[] = [...(this.constructor as Loose)];
          const twin = earlier.find(({ value }) => value === this.value);
          if (twin) throw new ValueError(`${this.name} repeats ${twin.name}`);
        }
      }
      const body = { PENNY: 1, DIME: 10 };
      expect.same(NoTwins.define('Coin', body).size, 2);
      expect.throws(
        () => NoTwins.define('Coin', { ...body, CENT: 1 }),
        ValueError,
        'CENT repeats PENNY',
      );
    },
  ),

  own('a moon keeps its arguments as its value, and computes from them', ({ Enum }, expect) => {
    class Sphere extends Enum {
      mass: number;
      radius: number;
      constructor(mass: number, radius: number) {
        super();
        this.mass = mass;
        this.radius = radius;
      }
      get gravity() {
        return (6.673e-11 * this.mass) / (this.radius * this.radius);
      }
    }
    const Moon = Sphere.define('Moon', {
      LUNA: [7.342e22, 1.7374e6],
      TITAN: [1.3452e23, 2.5747e6],
    });
    expect.equal(Moon.LUNA.value, [7.342e22, 1737400]);
    expect.same(Moon.LUNA.gravity, 1.6230648430378742);
    expect.same(Moon([1.3452e23, 2.5747e6]), Moon.TITAN);
    expect.equal(Object.keys(Moon), ['LUNA', 'TITAN']);
    expect.equal(Object.keys(Moon.LUNA).sort(), ['mass', 'name', 'radius', 'value']);
    expect.false('gravity' in Moon);
  }),
];
