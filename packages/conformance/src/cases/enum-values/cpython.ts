// What CPython's tests of StrEnum, IntEnum and IntFlag ask of operators, truth and equality. The ids
// of those tests belong to their ports for object enums, so each title here names its test.
import type { Loose } from '../../api.ts';
import { own, type Topic } from '../../case.ts';

const MODES = { SEEN: 4, KEPT: 2, RUN: 1 };
const GATES = { SHUT: 0, IN: 1, OUT: 2, BOTH: 3, FAR: 1 << 19 };

/** A case that runs on flags of numbers and on flags of bigints. `n` makes an integer of that type. */
function ofFlags(
  title: string,
  body: (api: Loose, expect: Loose, given: Record<'Mode' | 'Gate' | 'define' | 'n', Loose>) => void,
): Topic[number] {
  return own(title, (api, expect) => {
    for (const n of [Number, BigInt]) {
      const define = (members: object) => api.intFlag('Bits', members, { bigint: n === BigInt });
      body(api, expect, { Mode: define(MODES), Gate: define(GATES), define, n });
    }
  });
}

const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];

/** Tries an operator on every pair of values, with a member or an integer on either side. */
function ofOperator(
  test: string,
  apply: (a: Loose, b: Loose) => Loose,
  more: Parameters<typeof ofFlags>[1],
) {
  return ofFlags(`IntFlag as in ${test}`, (api, expect, given) => {
    const { Mode, n } = given;
    const members = Object.entries(MODES).map(([name, bits]) => [Mode[name], bits]);
    const operands = [...members, ...EIGHT.map((bits) => [api.fromValue(Mode, n(bits)), bits])];
    for (const [left, a] of operands) {
      for (const [right, b] of operands) {
        expect.same(apply(left, right), n(apply(a, b)), `${a} and ${b}`);
        expect.true(api.isValue(Mode, apply(left, right)));
      }
    }
    more(api, expect, given);
  });
}

export const cpythonCases: Topic = [
  own('truth as in test_bool and test_bool_is_true', (api, expect) => {
    const { intEnum, intFlag, strEnum, valuesOf } = api;
    const Switch = intEnum('Switch', { ON: 1, OFF: 0 });
    expect.equal([!!Switch.ON, !!Switch.OFF], [true, false]);
    for (const define of [strEnum, intEnum, intFlag]) {
      expect.ok(define('Empty', []));
      const Main = define('Main', 'FIRST SECOND THIRD');
      expect.equal([Main, ...valuesOf(Main)].map(Boolean), [true, true, true, true]);
    }
  }),
  own('equality as in test_intenum_transitivity and test_string_enum', (api, expect) => {
    const [English, German] = ['ONE TWO', 'EINS ZWEI'].map((names) => api.intEnum('Count', names));
    expect.equal([English.ONE === German.EINS, English.TWO === German.ZWEI], [true, true]);
    expect.false(English.ONE === German.ZWEI);
    expect.true(
      api.strEnum('Greeting', { WARM: 'well met, friend!' }).WARM === 'well met, friend!',
    );
  }),
  own('IntEnum as in test_programmatic_function_type_from_subclass', (api, expect) => {
    const { fromValue, intEnum, isValue, nameOf, valuesOf } = api;
    const names = ['ash', 'elm', 'oak'];
    for (const [options, start] of [
      [undefined, 1],
      [{ start: 40 }, 40],
    ] as const) {
      const Tree = intEnum('Tree', names.join(' '), options);
      expect.equal(valuesOf(Tree), [Tree.ash, Tree.elm, Tree.oak]);
      for (const [at, name] of names.entries()) {
        const member = fromValue(Tree, start + at);
        expect.true(member === start + at && member === Tree[name]);
        expect.equal([nameOf(Tree, member), isValue(Tree, member)], [name, true]);
      }
    }
  }),
  own('StrEnum as in test_strenum', ({ strEnum }, expect) => {
    const Digit = strEnum('Digit', { ONE: '1', TWO: '2' });
    expect.equal([Digit.ONE, String(Digit.ONE), `${Digit.ONE}`], ['1', '1', '1']);
    for (const wrong of [2, [2]]) {
      expect.throws(() => strEnum('Digit', { ONE: '1', TWO: wrong }), 'TypeError', /TWO/);
    }
  }),
  own('text and copies as in test_str test_format and test_copy_member', (api, expect) => {
    for (const [define, texts] of [
      [api.strEnum, 'first second third'],
      [api.intEnum, '1 2 3'],
      [api.intFlag, '1 2 4'],
    ]) {
      const { FIRST, SECOND, THIRD } = define('Main', 'FIRST SECOND THIRD');
      expect.same(`${FIRST} ${String(SECOND)} ${THIRD}`, texts);
      expect.same(JSON.parse(JSON.stringify({ FIRST })).FIRST, FIRST);
    }
    const Mode = api.intFlag('Mode', MODES);
    expect.same(`${Mode.SEEN | Mode.RUN}`, '5');
  }),
  own('keys and membership as in test_hash and test_contains_tf', (api, expect) => {
    for (const [define, second] of [
      [api.strEnum, 'second'],
      [api.intEnum, 2],
      [api.intFlag, 2],
    ]) {
      const [Main, Twin] = ['Main', 'Twin'].map((name) => define(name, 'FIRST SECOND'));
      const dates = new Map([
        [Main.FIRST, 'May'],
        [Main.SECOND, 'June'],
      ]);
      expect.equal([dates.get(Main.SECOND), dates.get(second)], ['June', 'June']);
      expect.equal(
        [Main.FIRST, second, Twin.SECOND, 'FIRST', NaN].map((each) => api.isValue(Main, each)),
        [true, true, true, false, false],
      );
    }
  }),
  ofFlags('IntFlag as in test_type', ({ isValue }, expect, { Mode, Gate, n }) => {
    expect.equal([Mode.SEEN, Mode.KEPT, Mode.RUN, Gate.FAR], [4, 2, 1, 2 ** 19].map(n));
    expect.equal([Mode.KEPT | Mode.RUN, Gate.IN | Gate.OUT], [n(3), n(3)]);
    expect.true(isValue(Mode, Mode.KEPT | Mode.RUN) && isValue(Gate, Gate.IN | Gate.OUT));
  }),
  ofFlags('IntFlag as in test_bool', ({ valuesOf }, expect, { Mode, Gate }) => {
    expect.equal([...valuesOf(Mode), ...valuesOf(Gate)].map(Boolean), Array(6).fill(true));
    expect.equal([!!Gate.SHUT, !!(Mode.SEEN & Mode.RUN)], [false, false]);
  }),
  ofOperator(
    'test_or',
    (a, b) => a | b,
    (_api, expect, { Gate }) => {
      expect.same(Gate.SHUT | Gate.FAR, Gate.FAR);
    },
  ),
  ofOperator(
    'test_and',
    (a, b) => a & b,
    (_api, expect, { Gate }) => {
      expect.same(Gate.SHUT & Gate.FAR, Gate.SHUT);
    },
  ),
  ofOperator(
    'test_xor',
    (a, b) => a ^ b,
    (_api, expect, { Gate }) => {
      expect.equal([Gate.SHUT ^ Gate.FAR, Gate.FAR ^ Gate.FAR], [Gate.FAR, Gate.SHUT]);
    },
  ),
  ofFlags('IntFlag as in test_invert', ({ invert, isValue }, expect, { Mode, Gate, n }) => {
    for (const bits of EIGHT) {
      const inverse = invert(Mode, n(bits));
      expect.equal([inverse, invert(Mode, inverse)], [n(7 - bits), n(bits)]);
      expect.true(isValue(Mode, inverse));
    }
    for (const others of [~Gate.IN, invert(Gate, Gate.IN)]) {
      expect.equal([Gate.IN & others, (Gate.IN | Gate.FAR) & others], [Gate.SHUT, Gate.FAR]);
    }
  }),
  ofFlags('IntFlag as in test_closed_invert_expectations', (api, expect, { define, n }) => {
    const Two = define({ A: 1, B: 2, MASK: 3 });
    expect.equal(
      [Two.A, Two.B, Two.MASK, n(0)].map((bits) => api.invert(Two, bits)),
      [Two.B, Two.A, n(0), Two.A | Two.B],
    );
    const Three = define({ ...MODES, MASK: 7 });
    for (const bits of EIGHT) expect.same(api.invert(Three, n(bits)), n(7 - bits));
  }),
  // A value flag is strict, so it takes that test's branch for strict flags.
  ofFlags('IntFlag as in test_open_invert_expectations', (api, expect, { define, n }) => {
    const Two = define({ A: 1, B: 2, MASK: 255 });
    expect.equal(
      [Two.A, Two.B, Two.A | Two.B, Two.MASK, n(0)].map((bits) => api.invert(Two, bits)),
      [Two.B, Two.A, n(0), n(0), Two.A | Two.B],
    );
    const Three = define({ ...MODES, MASK: 31 });
    for (const bits of EIGHT) expect.same(api.invert(Three, n(bits)), n(7 - bits));
    expect.same(api.invert(Three, Three.MASK), n(0));
  }),
  ofFlags('IntFlag as in test_member_contains', ({ hasAll }, expect, { Mode }) => {
    const { SEEN, KEPT, RUN } = Mode;
    expect.equal(
      [SEEN | KEPT, SEEN | RUN, KEPT | RUN, SEEN | KEPT | RUN].map((bits) =>
        [SEEN, KEPT, RUN].filter((bit) => hasAll(bits, bit)),
      ),
      [
        [SEEN, KEPT],
        [SEEN, RUN],
        [KEPT, RUN],
        [SEEN, KEPT, RUN],
      ],
    );
    expect.throws(() => hasAll(SEEN | KEPT, 'SEEN'), 'TypeError');
  }),
  ofFlags('IntFlag as in test_member_iter and test_member_length', (api, expect, { Gate }) => {
    expect.equal(
      [Gate.SHUT, Gate.OUT, Gate.BOTH, Gate.BOTH | Gate.FAR].map((bits) => api.bitsOf(Gate, bits)),
      [[], [Gate.OUT], [Gate.IN, Gate.OUT], [Gate.IN, Gate.OUT, Gate.FAR]],
    );
  }),
];
