import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** The lines that a program prints, under a heap of this many megabytes. */
function run(megabytes, program) {
  const source = `
    import { addAlias, auto, CONTINUOUS, Enum, extendEnum, verify } from '@pyenum/enum-core';
    import { Flag } from '@pyenum/enum-flags';
    import { extend, intEnum } from '@pyenum/enum-values';
    import { HTTPStatus } from '@pyenum/http-status';
    function attempt(action) {
      try {
        console.log(String(action()));
      } catch (error) {
        console.log(String(error));
      }
    }
    ${program}`;
  // V8 keeps what it is optimising on another thread, which on a busy machine is for long.
  const flags = [
    `--max-old-space-size=${megabytes}`,
    '--expose-gc',
    '--no-concurrent-recompilation',
    '--input-type=module',
  ];
  const options = { cwd: import.meta.dirname, env: { ...process.env, FORCE_COLOR: '0' } };
  const output = execFileSync(process.execPath, [...flags, '--eval', source], options);
  return String(output).trim().split('\n');
}

const TOO_MANY = 'ValueError: Big is past the limit of 1,000,000 members';

test('an enum may have 1,000,000 members and no more', { timeout: 300_000 }, () => {
  const lines = run(
    1536,
    `const Big = Enum('Big', Array.from({ length: 999_999 }, (_, index) => 'M' + index));
    attempt(() => extendEnum(Big, { ONE: auto(), TWO: auto() }));
    attempt(() => extendEnum(Big, 'LAST').value);
    attempt(() => extendEnum(Big, 'PAST'));
    attempt(() => addAlias(Big.M0, 'PAST'));
    attempt(() => [Big.size, Big(500_000), 'ONE' in Big, 'PAST' in Big]);`,
  );
  expect(lines).toEqual([
    TOO_MANY,
    '1000000',
    TOO_MANY,
    TOO_MANY,
    '1000000,Big.M499999,false,false',
  ]);
});

test('an endless source is refused', () => {
  const program = `
    function* names() {
      for (let index = 0; ; index++) yield 'M' + index;
    }
    attempt(() => Enum('Big', names()));`;
  expect(run(256, program)).toEqual([TOO_MANY]);
});

test('parse reads any 1,000,000 characters and no more', () => {
  const lines = run(
    128,
    `const E = Enum('E', 'RED');
    attempt(() => E.parse('red'.padEnd(1_000_000)));
    attempt(() => E.parse('red'.padEnd(1_000_001)));
    const units = ['-', ' ', ' -', '\\u0316\\u0301', '\\u0f73', '\\ud800'];
    const texts = (unit) => ['x'.padEnd(1e6, unit), 'x'.padStart(1e6, unit), '(1)'.padStart(1e6, unit)];
    const types = [E, Flag('F', 'RED'), HTTPStatus];
    attempt(() => types.map((type) => units.some((unit) => texts(unit).some(type.tryParse))));`,
  );
  expect(lines).toEqual([
    'E.RED',
    'ValueError: the text for E.parse is past the limit of 1,000,000 characters',
    'false,false,false',
  ]);
});

test('a value may be nested 1,000 levels deep and no more', () => {
  const lines = run(
    128,
    `const nest = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);
    const E = Enum('E', { A: nest(1000) });
    attempt(() => [E(nest(1000)), E.A.equals(E.A), JSON.stringify(E.A).length]);
    for (const depth of [1001, 200_000]) {
      attempt(() => Enum('E', { A: nest(depth) }));
      attempt(() => E(nest(depth)));
      attempt(() => E['~standard'].validate(nest(depth)).issues[0].message);
    }`,
  );
  const text = 'a value is nested past the limit of 1,000 levels';
  const refusals = [`RangeError: ${text}`, `RangeError: ${text}`, text];
  expect(lines).toEqual(['E.A,true,2001', ...refusals, ...refusals]);
});

test('a gap of 2 ** 40 values is reported without being listed', () => {
  const [line] = run(64, `attempt(() => verify(Enum('E', { A: 1, B: 2 ** 40 }), CONTINUOUS));`);
  expect(line).toMatch(/^ValueError: invalid enum 'E': missing values 2, 3, 4, /);
});

test('dropped enums are collected, however they were used', () => {
  const lines = run(
    128,
    `class Base extends Enum {}
    function use(index) {
      const E = (index % 2 ? Base : Enum).define('E', { A: 1, B: [2, {}] });
      extendEnum(E, 'C', 3);
      return new WeakRef([E.parse('a'), E['~standard'].validate('x'), E.names, E][3]);
    }
    const kept = Base.define('Kept', 'A');
    const references = [new WeakRef(kept), ...Array.from({ length: 200 }, (_, at) => use(at))];
    for (let turn = 0; turn < 5; turn++) {
      await new Promise((resolve) => setTimeout(resolve, 10));
      gc();
    }
    attempt(() => references.flatMap((reference) => reference.deref()?.name ?? []));
    attempt(() => kept.size);`,
  );
  expect(lines).toEqual(['Kept', '1']);
});

test('a value enum has the same limit on members', () => {
  const lines = run(
    1024,
    `const Big = intEnum('Big', Array.from({ length: 1_000_000 }, (_, index) => 'M' + index));
    attempt(() => Big.M999999);
    attempt(() => extend(Big, 'PAST'));`,
  );
  expect(lines).toEqual([
    '1000000',
    'TypeError: Big: members must be at most 1,000,000, not 1000001',
  ]);
});
