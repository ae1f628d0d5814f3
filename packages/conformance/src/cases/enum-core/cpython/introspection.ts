import { notApplicable, port } from '../../../case.ts';
import { withFlags } from './with-flags.ts';

const INKS = { CYAN: 1, MAGENTA: 2, YELLOW: 3 };

const omits = '`__doc__`, `__module__`, `__qualname__` and the metaclass, which JavaScript lacks';

export const introspectionCases = [
  notApplicable('TestStdLib.test_pydoc', 'JavaScript has no pydoc'),
  notApplicable(
    'TestStdLib.test_inspect_signatures',
    "JavaScript cannot list a function's parameters",
  ),
  notApplicable(
    'MiscTestCase.test_lazy_import',
    "It checks which of Python's own modules enum imports, and a program cannot list those it has loaded",
  ),
  notApplicable(
    'TestEnumDict.test_enum_dict_standalone',
    'It uses the namespace of a class body as a dictionary; a body here is an ordinary object or list',
  ),
  port(
    'TestEnumDict.test_enum_dict_in_metaclass',
    {
      differs:
        'There is no metaclass and no EnumDict: its two refusals are those of a list of pairs',
    },
    ({ Enum, ValueError }, expect) => {
      const after = (name: string) => () =>
        Enum('Body', [
          ['a', 1],
          [name, 2],
        ]);
      expect.throws(after('a'), TypeError, "'a' already defined as 1");
      expect.throws(after('_a_sunder_'), ValueError, /^_sunder_ names/);
    },
  ),
  [1, 2, 3, 4].map((size) =>
    notApplicable(
      `MiscTestCase.test_doc_${size}`,
      `It reads __doc__ of an enum of size ${size}, and JavaScript has no docstrings`,
    ),
  ),

  port('TestStdLib.test_inspect_getmembers', { omits }, ({ Enum }, expect) => {
    const Ink = Enum('Ink', INKS);
    const entries = Object.entries(INKS).map(([name, value]) => [name, Ink(value)]);
    expect.equal(Object.entries(Ink), entries);
    expect.equal([...Ink.members], entries);
    expect.same(Ink.name, 'Ink');
    expect.same(Ink.size, 3);
    for (const key of ['has', 'fromName', Symbol.iterator]) {
      expect.same(typeof Ink[key], 'function', String(key));
    }
  }),

  port(
    'TestStdLib.test_inspect_classify_class_attrs',
    { omits, differs: '`name` and `value` belong to each member, not to `Enum`' },
    ({ Enum }, expect) => {
      const Ink = Enum('Ink', INKS);
      for (const [name, value] of Object.entries(INKS)) {
        expect.true(Object.hasOwn(Ink, name), name);
        expect.same(Ink[name], Ink(value));
        expect.equal({ ...Ink[name] }, { name, value });
      }
      for (const key of ['has', 'fromName', 'size', 'members', Symbol.iterator]) {
        expect.equal([key in Ink, Object.hasOwn(Ink, key)], [true, false], String(key));
      }
    },
  ),

  withFlags(
    port(
      'TestStdLib.test_test_simple_enum',
      { omits: 'the private `_simple_enum` and its checker: every enum is made one way here' },
      ({ Enum, IntEnum, IntFlag, KEEP, property }, expect) => {
        const Ink = Enum('Ink', {
          ...INKS,
          dry: property(({ name }: { name: string }) => `no ${name}`),
        });
        expect.equal(Ink.toObject(), INKS);
        expect.same(Ink.CYAN.dry, 'no CYAN');

        const Sparse = IntFlag('Sparse', { A: 64, B: 128, C: 2048, ALL: 2252 }, { boundary: KEEP });
        expect.equal([...Sparse], [Sparse.A, Sparse.B, Sparse.C]);

        const Mutable = Enum('Mutable', { ONE: new Map(), TWO: new Set(), name: 'text' });
        expect.true(Mutable.has(new Map()));
        expect.true(Mutable.has('text'));
        expect.equal([Mutable.name.name, Mutable.name.value], ['name', 'text']);

        const body = { HAT: [1, 'head'], CAP: [1, 'crown'], BOOT: [2, 'foot'] };
        for (const Kind of [IntEnum, IntFlag]) {
          const Wear = Kind('Wear', body, { init: 'value place' });
          expect.same(Wear.CAP, Wear.HAT);
          expect.equal([Wear.CAP.place, Wear.BOOT.place], ['head', 'foot']);
        }
      },
    ),
  ),

  withFlags(
    port(
      'MiscTestCase.test__all__',
      {
        omits:
          "the metaclass, the `pickle_by_*` and `global_*` methods, which are options here, and that nothing else is exported: aenum's names are too",
      },
      ({ exportsOf }, expect) => {
        for (const [entry, names] of [
          ['enum-core', 'Enum IntEnum StrEnum ReprEnum auto member nonmember property globalEnum'],
          ['enum-core', 'unique verify EnumCheck CONTINUOUS NAMED_FLAGS UNIQUE'],
          ['enum-flags', 'Flag IntFlag FlagBoundary STRICT CONFORM EJECT KEEP'],
        ] as const) {
          for (const name of names.split(' ')) expect.ok(exportsOf(entry)[name], name);
        }
      },
    ),
  ),
];
