import { portEach } from '../../../matrix.ts';
import { CLASSES } from './classes.ts';

export const refusalCases = [
  portEach(
    CLASSES,
    'test_attribute_deletion',
    {
      differs:
        "a refused `delete` is the engine's TypeError, and deleting a missing name does nothing: only a proxy could intercept either",
    },
    ({ auto }, expect, { define }) => {
      const Tide = define('Tide', { EBB: auto(), FLOOD: auto(), turn() {} });
      expect.true('turn' in Tide.EBB);
      delete Tide.prototype.turn;
      expect.false('turn' in Tide.EBB);

      expect.throws(() => delete Tide.EBB, TypeError);
      expect.throws(() => delete Tide.EBB.name, TypeError);
      expect.true(delete Tide.NEAP);
      expect.same(Tide.EBB.name, 'EBB');
    },
  ),

  portEach(
    CLASSES,
    'test_bad_new_super',
    {
      differs: 'the mistake is a `toValue` that makes its member with `new`, and the text says so',
    },
    (_api, expect, { Kind, define, entries }) => {
      const toValue = (...args: unknown[]) => new Kind(...args);
      expect.throws(
        () => define('Eager', { only: entries[0] }, { toValue }),
        TypeError,
        /not made with new/,
      );
    },
  ),

  portEach(CLASSES, 'test_changing_member_fails', ({ AttributeError }, expect, { Main }) => {
    const { second } = Main;
    expect.throws(
      () => Object.assign(Main, { second: 'other' }),
      AttributeError,
      "cannot reassign member 'second'",
    );
    expect.same(Main.second, second);
  }),

  portEach(CLASSES, 'test_empty_enum_has_no_values', (_api, expect, { Kind, isFlag, style }) => {
    const Empty = style.baseWithBoth(Kind);
    const text = new RegExp(`^<${isFlag ? 'flag' : 'enum'} 'NewBaseEnum'> has no members`);
    expect.throws(() => Empty(7), TypeError, text);
  }),

  portEach(
    CLASSES,
    'test_invalid_names',
    {
      differs:
        '`mro` means nothing in JavaScript and is allowed; `prototype` is refused in its place',
    },
    ({ ValueError }, expect, { define, entries }) => {
      const named = (name: string) => () => define('Wrong', { [name]: entries[0] });
      for (const name of ['_create_', '_get_mixins_', '_find_new_', '_any_name_']) {
        const text = `_sunder_ names, such as '${name}', are reserved for future Enum use`;
        expect.throws(named(name), ValueError, text);
      }
      expect.throws(named('prototype'), ValueError, /^invalid enum member name\(s\) 'prototype'/);
      expect.equal(named('mro')().names, ['mro']);
    },
  ),
];
