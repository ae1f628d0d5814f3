import type { Draft } from '../../../case.ts';
import { portEach } from '../../../matrix.ts';
import { CLASSES } from './classes.ts';

const MEALS = ['breakfast', 'lunch', 'supper'];

type Pair = [name: string, entry: unknown];

/** Ports a test that defines the three meals from one form of source. */
function portSource(
  method: string,
  source: string | string[] | ((pairs: Pair[]) => unknown),
): Draft[] {
  return portEach(
    CLASSES,
    method,
    ({ equals }, expect, { data, define, entries, label, values }) => {
      const isBare = typeof source !== 'function';
      const Meal = define(
        'Meal',
        isBare ? source : source(MEALS.map((name, at) => [name, entries[at]])),
      );
      expect.same(Meal.size, 3);
      expect.equal([...Meal], [Meal.breakfast, Meal.lunch, Meal.supper]);

      for (const [at, name] of MEALS.entries()) {
        const member = Meal.fromName(name);
        const value = isBare && label === 'StrEnum' ? name : values[at];
        expect.same(member.name, name);
        expect.equal(member.value, value, name);
        expect.same(member.equals(value), data !== undefined, name);
        expect.same(equals(value, member), data !== undefined, name);
        expect.true(Meal.has(member), name);
        expect.same(member.constructor, Meal, name);
        expect.same(Meal(value), member, name);
      }
    },
  );
}

export const sourceCases = [
  portSource('test_programmatic_function_string', 'breakfast lunch supper'),
  portSource('test_programmatic_function_string_list', MEALS),
  portSource('test_programmatic_function_iterable', (pairs) => pairs),
  portSource('test_programmatic_function_from_dict', (pairs) => new Map(pairs)),
];
