import { own } from '../../../case.ts';

export const sourceCases = [
  own('every form of source gives the same enum', ({ Enum, auto }, expect) => {
    const pairs: [string, number][] = [
      ['ANT', 1],
      ['BEE', 2],
      ['CAT', 3],
    ];
    const names = ['ANT', 'BEE', 'CAT'];
    for (const [index, source] of [
      'ANT BEE CAT',
      'ANT, BEE,CAT',
      '\n\tANT ,, BEE\r\nCAT,',
      names,
      new Set(names),
      pairs,
      new Map(pairs),
      ['ANT', ['BEE', 2], ['CAT', auto()]],
      { ANT: 1, BEE: auto(), CAT: 3 },
      Object.assign(Object.create(null), Object.fromEntries(pairs)),
    ].entries()) {
      for (const Animal of [Enum('Animal', source), Enum.define('Animal', source)]) {
        expect.equal(Object.entries(Animal.toObject()), pairs, `source ${index}`);
      }
    }
    expect.equal(Enum('Animal', names.values()).names, names);
  }),
  own('a body gives only its own enumerable properties', ({ Enum }, expect) => {
    const body = Object.defineProperty(Object.create({ INHERITED: 9 }), 'HIDDEN', { value: 8 });
    expect.equal(Enum('E', Object.assign(body, { OWN: 1 })).names, ['OWN']);
  }),
  own('a definition leaves what it was given alone', ({ Enum, auto }, expect) => {
    const [list, settings, marker] = [[1, 2], { on: true }, auto()];
    const body = { FIRST: [marker, 'x'], LIST: list, SETTINGS: settings };
    const E = Enum('E', body);
    expect.same(E.LIST.value, list);
    expect.same(E.SETTINGS.value, settings);
    expect.equal([body, list, settings].map(Object.isFrozen), [false, false, false]);
    expect.same(body.FIRST[0], marker);
    const short = ['word'];
    expect.same(Enum('F', { A: short }, { init: 'value word' }).A.value, 1);
    expect.equal(short, ['word']);
  }),
  own('a source of the wrong form is refused', ({ Enum, auto, repr }, expect) => {
    for (const source of [null, 5, true, auto(), Enum('Other', 'A')]) {
      expect.throws(
        () => Enum('E', source),
        TypeError,
        `E: the members must be an object, names, pairs or a Map, not ${repr(source)}`,
      );
    }
    for (const item of [5, null, ['A'], ['A', 1, 2], { length: 2 }]) {
      expect.throws(
        () => Enum('E', [item]),
        TypeError,
        `E: each item must be a name or a [name, value] pair, not ${repr(item)}`,
      );
    }
  }),
  own('an enum needs a name and a source', ({ Enum, IntEnum, repr }, expect) => {
    for (const name of ['', 5, undefined])
      expect.throws(() => Enum(name, 'A'), TypeError, `an enum needs a name, not ${repr(name)}`);
    expect.throws(
      () => IntEnum('E'),
      TypeError,
      "<enum 'IntEnum'> has no members; specify `names=()` if you meant to create a new, empty, enum",
    );
    const { define } = Enum;
    expect.throws(
      () => define('E', 'A'),
      TypeError,
      'define needs a kind of enum as `this`, not undefined',
    );
  }),
  own('undefined is no value, and null is one', ({ Enum, member }, expect) => {
    const text = 'E.A is undefined; give it a value, null or auto()';
    for (const source of [{ A: undefined }, [['A', undefined]]])
      expect.throws(() => Enum('E', source), TypeError, text);
    expect.throws(() => Enum('E', { A: member(undefined) }), TypeError, text);
    const E = Enum('E', { A: null });
    expect.same(E(null), E.A);
    expect.false(E.has(undefined));
  }),
  own('an accessor in the body is refused without being run', ({ Enum }, expect) => {
    const body = {
      get label(): never {
        throw new EvalError('ran');
      },
    };
    expect.throws(
      () => Enum('E', body),
      TypeError,
      'E.label is an accessor; use property() or a base class',
    );
  }),
  own(
    'a name that is given twice is refused with its first value',
    ({ Enum, auto, nonmember }, expect) => {
      expect.throws(() => Enum('E', 'A B B'), TypeError, "'B' already defined as 2");
      expect.throws(
        () =>
          Enum('E', [
            ['Z', 1],
            ['Y', 6],
            ['A', auto()],
            ['A', 7],
          ]),
        TypeError,
        "'A' already defined as 7",
      );
      expect.throws(
        () =>
          Enum('E', [
            ['Z', 1],
            ['A', 5],
            ['A', nonmember(1)],
          ]),
        TypeError,
        "'A' already defined as 5",
      );
      expect.throws(
        () =>
          Enum('E', [
            ['f', Math.abs],
            ['f', Math.sign],
          ]),
        TypeError,
        /^'f' already defined as .*abs/,
      );
    },
  ),
  own('a promise or a date is no source', ({ Enum }, expect) => {
    for (const source of [Promise.resolve({ A: 1 }), new Date(0)])
      expect.throws(() => Enum('E', source), TypeError, /^E: the members must be/);
  }),
];
