import { type Body, type Notes, notApplicable, port } from '../../../case.ts';

const SUNDER = ['_a_', '_aa_', '_two_words_', '_Host__hidden_', '_Host__two_words_'];
const DUNDER = ['__a__', '__aa__', '__two_words__'];
const PRIVATE = ['_Host__hidden', '_Host__two_words', '_Host___third'];
const NEAR_MISSES = 'a a_ _a __a a__ _a__ __a_ _two_words _Host__ _ __ ___ ____ _____'.split(' ');

/** Checks that an enum named `Host` takes the names as members, and refuses the `_sunder_` ones. */
const accepts =
  (names: string[]): Body =>
  ({ Enum, ValueError }, expect) => {
    expect.equal(Enum('Host', names).names, names);
    for (const name of SUNDER) {
      expect.throws(() => Enum('Host', [name]), ValueError, /^_sunder_ names/);
    }
  };

const omits = 'the private predicate itself: the names are tried in a definition';

/** Upstream has these tests twice. */
const portTwice = (method: string, notes: Notes, body: Body) =>
  ['TestHelpers', 'TestInternals'].map((owner) =>
    port(`${owner}.${method}`, { omits, ...notes }, body),
  );

export const nameCases = [
  portTwice('test_sunder', {}, accepts([...DUNDER, ...PRIVATE, ...NEAR_MISSES])),
  portTwice(
    'test_dunder',
    { differs: '`__dunder__` names mean nothing in JavaScript, so they are members' },
    accepts([...DUNDER, ...NEAR_MISSES]),
  ),
  portTwice(
    'test_is_private',
    {
      differs:
        'JavaScript mangles no names, so `_Host__hidden` is a member, and `_Host__hidden_` is refused as `_sunder_`',
    },
    accepts([...PRIVATE, ...NEAR_MISSES]),
  ),
  notApplicable(
    'TestHelpers.test_is_descriptor',
    'a private test for `__get__`, `__set__` and `__delete__`; no JavaScript value is a descriptor',
  ),

  port('TestEmptyAndNonLatinStrings.test_empty_string', ({ Enum, ValueError }, expect) => {
    expect.throws(
      () => Enum('Blank', ['', 'B', 'C']),
      ValueError,
      "invalid enum member name(s) ''",
    );
  }),

  port('TestEmptyAndNonLatinStrings.test_non_latin_character_string', ({ Enum }, expect) => {
    expect.same(Enum('Greek', ['α', 'B', 'C']).α.value, 1);
  }),

  port('TestEmptyAndNonLatinStrings.test_non_latin_number_string', ({ Enum }, expect) => {
    const aleph = '\u05d0';
    const Hebrew = Enum('Hebrew', [aleph, '2', '3']);
    expect.same(Hebrew[aleph].value, 1);
    expect.equal(Hebrew.names, [aleph, '2', '3']);
  }),
];
