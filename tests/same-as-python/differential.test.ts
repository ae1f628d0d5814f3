import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PAGES, readPage } from '../../harness/manual/pages.ts';
import { ALLOWED } from './allowed.ts';
import { compare } from './compare.ts';
import { generate, objectScenarios } from './generate.ts';
import { loadJudge } from './judge.ts';
import { PACKAGES, runHere } from './subject.ts';
import { valueScenarios } from './value-enums/generate.ts';

const SEED = 1;
// Too rare for the fixed seed, so it has a test of its own.
const SHIFT = '`1 << 31`';
const askPython = await loadJudge();
const answers = new Map();

/** Most tests here run the first scenarios of one seed, so Python answers each only once. */
function judge(scenario, amended) {
  const key = JSON.stringify([scenario, amended]);
  if (!answers.has(key)) answers.set(key, askPython(scenario, amended));
  return answers.get(key);
}

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const amended = [...read('amendments.py').matchAll(/rows\.append\("(.+)"\)/g)];
const subjects = [...Object.keys(ALLOWED), ...amended.map(([, subject]) => subject)];

test('25,000 operations agree with CPython, but for the listed differences', () => {
  const used = [SHIFT];
  for (const [scenarios, least, kinds] of [
    [objectScenarios, 20_000, 17],
    [valueScenarios, 5_000, 16],
  ]) {
    const { total, operations, allowed, mismatches } = compare(
      judge,
      SEED,
      least,
      PACKAGES,
      scenarios,
    );
    expect(mismatches.slice(0, 5)).toEqual([]);
    expect(total).toBeGreaterThanOrEqual(least);
    expect(operations.size).toBe(kinds);
    expect(Math.min(...operations.values())).toBeGreaterThan(100);
    used.push(...allowed.keys());
  }
  // An exception that nothing needs any more could only hide a fault.
  expect(new Set(used)).toEqual(new Set(subjects));
});

test('a refused shift is allowed, and a refused inversion would not be', () => {
  const scenario = (bit) => ({
    definition: {
      kind: 'Flag',
      entries: [
        ['A', { int: '1' }],
        ['B', { int: `${bit}` }],
        ['C', { int: `${~(2 ** 29)}` }],
      ],
    },
    operations: [],
  });
  const [here] = runHere(PACKAGES, scenario(2));
  const allows = (bit) => ALLOWED[SHIFT]({ here, python: judge(scenario(bit), true).outcomes[0] });
  expect([allows(2), allows(2 ** 29)]).toEqual([true, false]);
});

test('every allowed mismatch is a row of the differences', () => {
  const page = readPage(PAGES.differences);
  expect(subjects.filter((subject) => !page.includes(`\n| ${subject} |`))).toEqual([]);
});

test('a seed always gives the same scenarios, and another seed others', () => {
  const first = (seed) => JSON.stringify(generate(seed).next().value);
  expect(first(SEED)).toBe(first(SEED));
  expect(first(SEED)).not.toBe(first(SEED + 1));
});

describe('it notices', () => {
  const { Flag, IntFlag, IntEnum, repr, unique } = PACKAGES;
  const flagWith = (Base) => ({ Flag: Base.define.bind(Base) });
  const failing = (change) => (type) => {
    try {
      return unique(type);
    } catch (error) {
      throw change(error);
    }
  };

  test.each(
    Object.entries({
      'a wrong default boundary': {
        IntFlag: (name, source, options) =>
          IntFlag(name, source, { ...options, boundary: options?.boundary ?? 'eject' }),
      },
      'a wrong first value': {
        IntEnum: (name, source, options) => IntEnum(name, source, { start: 0, ...options }),
      },
      'a 32-bit trap': flagWith(
        class extends Flag {
          get isEmpty() {
            return (Number(this.value) | 0) === 0;
          }
        },
      ),
      'a wrong order of iteration': flagWith(
        class extends Flag {
          [Symbol.iterator]() {
            return [...super[Symbol.iterator]()].reverse().values();
          }
        },
      ),
      'a wrong repr': { repr: (value) => repr(value).replace('|', ' | ') },
      'a wrong class of error': { unique: failing(({ message }) => new TypeError(message)) },
      'a wrong message': {
        unique: failing(({ message }) => new PACKAGES.ValueError(`${message}.`)),
      },
    }),
  )('%s', (_what, broken) => {
    expect(compare(judge, SEED, 1, { ...PACKAGES, ...broken }).mismatches).not.toEqual([]);
  });

  const { values } = PACKAGES;
  test.each(
    Object.entries({
      "a value flag's plain `~`": { invert: (_type, value) => ~value },
      'a value flag cut to 32 bits': {
        isValue: (type, value) => values.isValue(type, Number.isInteger(value) ? value | 0 : value),
      },
      "an alias's name for a value": {
        nameOf: (type, value) =>
          Object.keys(type).findLast((name) => type[name] === value) ?? values.nameOf(type, value),
      },
    }),
  )('%s', (_what, broken) => {
    const api = { ...PACKAGES, values: { ...values, ...broken } };
    expect(compare(judge, SEED, 1, api, valueScenarios).mismatches).not.toEqual([]);
  });

  test('nothing in a subclass that changes nothing', () => {
    const same = flagWith(class extends Flag {});
    expect(compare(judge, SEED, 1, { ...PACKAGES, ...same }).mismatches).toEqual([]);
  });
});
