import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PAGES, readPage } from '../../harness/manual/pages.ts';
import { ALLOWED } from './allowed.ts';
import { compare } from './compare.ts';
import { generate } from './generate.ts';
import { loadJudge } from './judge.ts';
import { PACKAGES, runHere } from './subject.ts';

const SEED = 1;
// Too rare for the fixed seed, so it has a test of its own.
const SHIFT = '`1 << 31`';
const judge = await loadJudge();
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const amended = [...read('amendments.py').matchAll(/rows\.append\('(.+)'\)/g)];
const subjects = [...Object.keys(ALLOWED), ...amended.map(([, subject]) => subject)];

test('20,000 operations agree with CPython, but for the listed differences', () => {
  const { total, operations, allowed, mismatches } = compare(judge, SEED, 20_000);
  expect(mismatches.slice(0, 5)).toEqual([]);
  expect(total).toBeGreaterThanOrEqual(20_000);
  expect(operations.size).toBe(17);
  expect(Math.min(...operations.values())).toBeGreaterThan(100);
  // An exception that nothing needs any more could only hide a fault.
  expect([...new Set([...allowed.keys(), SHIFT])].sort()).toEqual([...subjects].sort());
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

  test('nothing in a subclass that changes nothing', () => {
    const same = flagWith(class extends Flag {});
    expect(compare(judge, SEED, 1, { ...PACKAGES, ...same }).mismatches).toEqual([]);
  });
});
