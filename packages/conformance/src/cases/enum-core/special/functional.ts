import type { Api, Loose } from '../../../api.ts';
import { notApplicable, port } from '../../../case.ts';

const MONTHS = ['june', 'july', 'august'];

const months = (method: string, first: number, isInt: boolean, make: (api: Api) => Loose) =>
  port(`TestSpecial.test_programmatic_function_${method}`, (api, expect) => {
    const Month = make(api);
    expect.same(Month.size, 3);
    expect.equal([...Month], [Month.june, Month.july, Month.august]);
    for (const [index, name] of MONTHS.entries()) {
      const value = first + index;
      const month = Month(value);
      expect.equal([month.name, month.value], [name, value]);
      expect.same(month.equals(value), isInt, name);
      expect.true(Month.has(month), name);
      expect.same(month.constructor, Month, name);
    }
  });

export const functionalCases = [
  months('type', 1, true, ({ Enum, mixin }) => mixin(Number, Enum)('Month', MONTHS.join(' '))),
  months('string_with_start', 10, false, ({ Enum }) =>
    Enum('Month', MONTHS.join(' '), { start: 10 }),
  ),
  months('type_with_start', 30, true, ({ Enum, mixin }) =>
    mixin(Number, Enum)('Month', MONTHS.join(' '), { start: 30 }),
  ),
  months('string_list_with_start', 20, false, ({ Enum }) => Enum('Month', MONTHS, { start: 20 })),
  months('type_from_subclass', 1, true, ({ IntEnum }) => IntEnum('Month', MONTHS.join(' '))),
  months('type_from_subclass_with_start', 40, true, ({ IntEnum }) =>
    IntEnum('Month', MONTHS.join(' '), { start: 40 }),
  ),
  port(
    'TestSpecial.test_programmatic_function_is_value_call',
    { differs: 'A look-up reads one argument, so the parts of a value come in an array' },
    ({ Enum, ValueError }, expect) => {
      const Pair = Enum('Pair', { ONE: [1, 1], TWO: [2, 2] });
      expect.throws(() => Pair(1), ValueError, '1 is not a valid Pair');
      expect.throws(() => Pair(1, 1), ValueError, '1 is not a valid Pair');
      expect.same(Pair([1, 1]), Pair.ONE);
      const Triple = Enum('Triple', { TWO: [2, 2, 'two'], THREE: [3, 3, 'three'] });
      expect.same(Triple([3, 3, 'three']), Triple.THREE);
    },
  ),
  port(
    'TestSpecial.test_empty_names',
    { differs: 'The text of the last TypeError lists the forms that a source may take' },
    ({ Enum, mixin }, expect) => {
      for (const base of [Enum, mixin(Number, Enum)]) {
        for (const nothing of ['', [], {}]) {
          const Empty = base('Empty', nothing);
          expect.same(Empty.size, 0);
          expect.throws(() => Empty(0), TypeError, /has no members/);
        }
        expect.throws(() => base('Bad', 0), TypeError, /the members must be .*, not 0$/);
      }
    },
  ),
  notApplicable(
    'TestSpecial.test_empty_globals',
    "A function cannot inspect its caller's frame or globals",
  ),
  notApplicable('TestSpecial.test_multiple_mixin_mro', 'JavaScript has no metaclasses to combine'),
  port(
    'TestSpecial.test_extra_member_creation',
    { differs: 'The base overrides define, where Python uses a metaclass' },
    ({ StrEnum }, expect) => {
      class Sortable extends StrEnum {
        static define(name: string, body: Record<string, string>) {
          const reversed = Object.entries(body).map(([key, value]) => [`${key}_DESC`, `-${value}`]);
          return StrEnum.define.call(Sortable, name, [...Object.entries(body), ...reversed]);
        }
      }
      const Sort = Sortable.define('Sort', { ID: 'id', NAME: 'name' });
      expect.equal([...Sort], [Sort.ID, Sort.NAME, Sort.ID_DESC, Sort.NAME_DESC]);
      expect.same(Sort('-id'), Sort.ID_DESC);
    },
  ),
];
