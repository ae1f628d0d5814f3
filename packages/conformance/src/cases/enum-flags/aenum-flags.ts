import type { Api, Loose } from '../../api.ts';
import { notApplicable, own, port } from '../../case.ts';
import type { Expect } from '../../expect.ts';
import { expectOptionalArguments } from '../enum-core/aenum/optional-arguments.ts';

const BY_NAME = {
  differs: 'A combination of auto() members names them with aliasOf, in place of |',
};
const AS_TEXT = {
  differs:
    'A String flag equals its value, so its other text comes from toString, and a getter gives a combination its code',
};

const CODES = {
  Bold: '1',
  Dim: '2',
  Italic: '3',
  Under: '4',
  Red: '31',
  Green: '32',
  OnRed: '41',
  OnBlue: '44',
};
const order = Object.keys(CODES);
const init = 'value code';
const doubling = (_name: string, _start: number, count: number) => 2 ** count;

/** A base of terminal styles. A member's own `code`, from `init`, hides the getter. */
const styled = (Kind: Loose, statics = {}): Loose =>
  Object.assign(
    class extends Kind {
      get code(): string {
        return [...(this as Loose)].map((part) => part.code).join(';');
      }
      toString() {
        return `\x1b[${this.code}m`;
      }
      repr() {
        return `<Style.${this.name}>`;
      }
    },
    statics,
  );

const textFlag = ({ Flag, mixin }: Api): Loose => mixin(String, Flag);

function expectStyle(expect: Expect, Style: Loose, style: Loose, code: string): void {
  expect.true(style instanceof Style);
  expect.true(style instanceof String);
  expect.equal([String(style), style.code], [`\x1b[${code}m`, code]);
}

// Upstream has these two alike: the base makes the members and their combinations.
function expectInherited(api: Api, expect: Expect): void {
  const Style = styled(textFlag(api), { init }).define('Style', CODES, { order });
  expectStyle(expect, Style, Style.Bold, '1');
}

export const aenumFlagCases = [
  notApplicable(
    'aenum.TestEnum.test_auto_and_enum',
    'It joins a new auto() to a member with |, which cannot be overloaded to wait for the bit',
  ),
  port(
    'aenum.TestEnum.test_constant_with_auto_is_updated',
    BY_NAME,
    ({ Flag, aliasOf, auto }, expect) => {
      const body = {
        fri: auto(),
        mon: auto(),
        sat: auto(),
        sun: auto(),
        weekend: aliasOf('sat', 'sun'),
      };
      const Day = Flag('Day', body, { order: 'fri mon sat sun' });
      expect.equal([...Day], [Day.fri, Day.mon, Day.sat, Day.sun]);
      expect.equal([...Day.weekend], [Day.sat, Day.sun]);
      expect.true(Day.weekend.has(Day.sun));
    },
  ),
  port('aenum.TestFlag.test_auto_alias', BY_NAME, ({ Flag, aliasOf, auto, repr }, expect) => {
    const body = {
      A: auto(),
      B: auto(),
      AB: aliasOf('A', 'B'),
      C: auto(),
      AC: aliasOf('C', 'A'),
      BC: aliasOf('C', 'B'),
      ABC: aliasOf('C', 'B', 'A'),
      D: auto(),
    };
    const Mix = Flag('Mix', body, { order: 'A B C D' });
    expect.equal([...Mix], [Mix.A, Mix.B, Mix.C, Mix.D]);
    expect.same(Mix.AB.value, 3);
    expect.same(repr(Mix.ABC), '<Mix.ABC: 7>');
    expect.equal([...Mix.ABC], [Mix.A, Mix.B, Mix.C]);
  }),
  port('aenum.TestFlag.test_auto_w_pending', BY_NAME, ({ Flag, aliasOf, auto }, expect) => {
    const body = { NONE: 0, IN: auto(), OUT: auto(), BOTH: aliasOf('IN', 'OUT') };
    expect.equal(Flag('Way', body, { order: 'IN OUT' }).toObject(), {
      NONE: 0,
      IN: 1,
      OUT: 2,
      BOTH: 3,
    });
  }),
  port('aenum.TestFlag.test_doc_flag', ({ Flag }, expect) => {
    const Described = Flag('Described', {}, { init: 'value doc', start: 0 });
    const names = [...'ZABCDEFGHIJ'];
    const Seat = Described(
      'Seat',
      names.map((name) => [name, `seat ${name}`]),
      { order: names },
    );
    expect.equal([Seat.Z.value, Seat.E.value, Seat.F.value, Seat.H.value], [0, 16, 32, 128]);
    expect.same(Seat.E.or(Seat.F).value, 48);
  }),
  port('aenum.TestFlag.test_new_with_keywords', ({ IntFlag }, expect) =>
    expectOptionalArguments(expect, IntFlag, (count) => count && 2 ** (count - 1)),
  ),
  own('toValue sees the members before its own', ({ Flag, aliasOf, extendEnum }, expect) => {
    const seen: unknown[] = [];
    function toValue(this: Loose, given: unknown) {
      seen.push([...this.members.keys()].join(''));
      return given ?? 2 ** this.size;
    }
    const body = { Z: 0, A: null, B: null, C: aliasOf('A', 'B'), D: 1, E: null };
    const Bits = Flag('Bits', body, { toValue });
    extendEnum(Bits, { F: null, G: null });
    expect.equal(Bits.toObject(), { Z: 0, A: 1, B: 2, C: 3, D: 1, E: 4, F: 8, G: 16 });
    expect.equal(seen, ['', 'Z', 'ZA', 'ZABC', 'ZABCD', 'ZABCDE', 'ZABCDEF']);
    expect.equal([1, 2, 4, 8, 16].map(Bits), [...Bits]);
  }),
  port('aenum.TestFlag.test_skipped_flag', ({ Flag, IntFlag, ValueError }, expect) => {
    const [Plain, Int] = [Flag, IntFlag].map((Kind) => Kind('Gap', { A: 1, B: 2, C: 4 | 2 }));
    for (const Gap of [Plain, Int]) {
      expect.true(Gap.A.or(Gap.C).has(Gap.C));
      expect.true(Gap.C.has(Gap.B));
      expect.same(Gap(~1), Gap.C);
    }
    expect.throws(() => Plain(42), ValueError, /^<flag 'Gap'> invalid value 42/);
    expect.same(Int(42).value, 42);
  }),

  port('aenum.TestFlag.test_init_with_autovalue_and_generate_next_value', ({ Flag }, expect) => {
    const generateNextValue = (_name: string, start: number, count: number, last: number[]) =>
      count ? 2 * (last.at(-1) as number) : start;
    const Style = styled(Flag).define('Style', CODES, { init, generateNextValue });
    expect.equal(Style.values, [1, 2, 4, 8, 16, 32, 64, 128]);
    expect.same(Style.Bold.or(Style.Red).code, '1;31');
  }),
  port('aenum.TestFlag.test_autovalue_and_generate_next_value', AS_TEXT, (api, expect) => {
    const Style = styled(textFlag(api)).define('Style', CODES, {
      init,
      order,
      generateNextValue: doubling,
    });
    expect.equal(Style.values, [1, 2, 4, 8, 16, 32, 64, 128]);
    expectStyle(expect, Style, Style.OnBlue, '44');
  }),
  port('aenum.TestFlag.test_sub_subclass_1', AS_TEXT, expectInherited),
  port('aenum.TestFlag.test_sub_subclass_2', AS_TEXT, (api, expect) => {
    const Doubled = styled(textFlag(api), { generateNextValue: doubling });
    const Style = Doubled.define('Style', CODES, { init, order });
    expectStyle(expect, Style, Style.Bold, '1');
  }),
  port('aenum.TestFlag.test_sub_subclass_3', AS_TEXT, expectInherited),
  port('aenum.TestFlag.test_sub_subclass_4', AS_TEXT, (api, expect) => {
    const Style = styled(textFlag(api), { init }).define('Style', CODES, { order });
    expectStyle(expect, Style, Style.Bold, '1');
    expectStyle(expect, Style, Style.OnRed.or(Style.Bold), '1;41');
    expect.same(api.repr(Style.OnRed.or(Style.Bold)), '<Style.Bold|OnRed>');
  }),
  port('aenum.TestFlag.test_sub_subclass_with_new_new', AS_TEXT, (api, expect) => {
    class Short extends styled(textFlag(api), { init }) {
      static init = 'value code short';
      toString() {
        return this.short.toUpperCase();
      }
    }
    const body = Object.entries(CODES).map(([name, code]) => [name, [code, name.toLowerCase()]]);
    const Style = Short.define('Style', body, { order });
    expect.true(Style.Bold instanceof Style);
    expect.true(Style.Bold instanceof String);
    expect.equal([String(Style.Bold), Style.Bold.short], ['BOLD', 'bold']);
  }),
  port('aenum.TestFlag.test_subclass_a_bunch', AS_TEXT, (api, expect) => {
    const Style = styled(textFlag(api)).define('Style', CODES, {
      init,
      order,
      generateNextValue: doubling,
    });
    const loud = Style.OnRed.or(Style.Green);
    expectStyle(expect, Style, loud, '32;41');
    expect.same(Style.OnRed.or(Style.Green), loud);
    expect.same(loud.name, 'Green|OnRed');
  }),
];
