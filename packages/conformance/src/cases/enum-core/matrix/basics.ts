import { portEach } from '../../../matrix.ts';
import { CLASSES, NAMES } from './classes.ts';

export const basicCases = [
  portEach(CLASSES, 'test_basics', ({ format, repr }, expect, { Main, isFlag, values }) => {
    const text = isFlag ? "<flag 'MainEnum'>" : "<enum 'MainEnum'>";
    expect.equal([repr(Main), String(Main), format(Main)], [text, text, text]);
    if (isFlag) expect.same(Main(5), Main(5));
    if (isFlag) expect.true(Main.has(7));

    const members = [...Main];
    const read = (key: string) => members.map((member) => member[key]);
    expect.equal(members, [Main.first, Main.second, Main.third]);
    expect.equal(read('name'), NAMES);
    expect.equal(read('value'), values);
    expect.equal(read('first'), ['first is first!', 'second is first!', 'third is first!']);
    expect.equal(
      NAMES.map((name) => Main.fromName(name)),
      members,
    );
    expect.equal(
      values.map((value) => Main(value)),
      members,
    );
    expect.same(Main(isFlag ? 3 : values[2]), Main.dupe);
    expect.same(Main.fromName('dupe'), Main.dupe);
  }),

  portEach(CLASSES, 'test_bool_is_true', (_api, expect, { Main, define }) => {
    expect.ok(define('Empty', {}));
    expect.ok(Main);
    expect.equal([...Main].map(Boolean), [true, true, true]);
  }),

  portEach(CLASSES, 'test_enum_in_enum_out', (_api, expect, { Main }) => {
    expect.same(Main(Main.first), Main.first);
  }),

  portEach(CLASSES, 'test_hash', (_api, expect, { Main }) => {
    const medals = new Map()
      .set(Main.first, 'gold')
      .set(Main.second, 'silver')
      .set(Main.third, 'bronze');
    expect.same(medals.size, 3);
    expect.same(medals.get(Main.second), 'silver');
  }),

  portEach(CLASSES, 'test_reversed_iteration_order', (_api, expect, { Main }) => {
    expect.equal([...Main].reverse(), [Main.third, Main.second, Main.first]);
  }),

  portEach(CLASSES, 'test_contains_tf', ({ Enum, auto }, expect, fixture) => {
    const { Main, data, define, entries, label, values } = fixture;
    expect.true(Main.has(Main.first));
    expect.true(Main.has(values[0]));
    expect.same(Main.has('first'), label === 'StrEnum');
    expect.true(Main.has(Main.dupe));
    expect.false(Main.has(Number.NaN));
    expect.false(Main.has(Enum('Other', { one: auto(), two: auto() }).two));

    // Another enum's member is found only if it stands for its value.
    const Twin = define('Twin', { left: entries[0], right: entries[1] });
    expect.same(Main.has(Twin.left), data !== undefined);
    expect.same(Main.has(Twin.right), data !== undefined);
  }),

  portEach(
    CLASSES,
    'test_contains_same_name_diff_enum_diff_values',
    ({ Enum }, expect, { Main }) => {
      const Other = Enum('Other', { first: 'gold', second: 'silver', third: 'bronze' });
      for (const name of NAMES) {
        expect.true(Main.has(Main[name]), name);
        expect.false(Other.has(Main[name]), name);
        expect.true(Other.has(Other[name]), name);
        expect.false(Main.has(Other[name]), name);
      }
    },
  ),

  portEach(
    CLASSES,
    'test_gnv_is_static',
    { omits: 'the second spelling, with `@staticmethod`: a generator is written one way here' },
    ({ auto }, expect, { Kind, entries, style, values }) => {
      const calls: unknown[][] = [];
      const Base = style.derive(Kind, (...args) => {
        calls.push(args);
        return entries[1];
      });
      const Made = style.define(Base, 'Made', { only: auto() });
      expect.equal(calls, [['only', 1, 0, []]]);
      expect.equal(Made.only.value, values[1]);
      expect.false('generateNextValue' in Made.only);
    },
  ),
];
