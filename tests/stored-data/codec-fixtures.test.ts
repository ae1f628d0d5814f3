import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { createCodec } from '@pyenum/builtins';
import { Enum, IntEnum, StrEnum } from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { NamedTuple } from '@pyenum/named-tuple';
import { expect, test } from 'vitest';

// The fixtures stand for text that users have stored. Every release must open them as they are:
// add a file for a new format, and never change or regenerate one.
const fixture = (name) => readFileSync(new URL(`fixtures/codec/${name}`, import.meta.url), 'utf8');

const Color = Enum('Color', { RED: 1, GRÜN: 2, CRIMSON: 1 });
const Level = IntEnum('Level', { OFF: 0, HUGE: 2n ** 70n });
const Mode = StrEnum('Mode', { READ: 'r' });
const Heading = Enum('Heading', { NORTH: [0, 1] });
const Epoch = Enum('Epoch', { UNIX: new Date(0) });
const Perm = IntFlag('Perm', { R: 4, W: 2, X: 1, RW: 6 });
const Wide = Flag('Wide', { LOW: 1n, HIGH: 1n << 80n });
const Pixel = NamedTuple('Pixel', 'x color');
const types = { Color, Level, Mode, Heading, Epoch, Perm, Wide, Pixel };

const members = {
  Color: [Color.RED, Color.GRÜN],
  Level: [Level.OFF, Level.HUGE],
  Mode: [Mode.READ],
  Heading: [Heading.NORTH],
  Epoch: [Epoch.UNIX],
  Perm: [Perm.R, Perm.RW, Perm(5), Perm(0), Perm(17)],
  Wide: [Wide.HIGH, Wide.LOW.or(Wide.HIGH)],
};
const data = {
  members,
  tuple: Pixel(1.5, Color.CRIMSON),
  types: [Color, Pixel],
  json: [null, true, -1.5, 'naïve 😀', {}],
  scalars: [undefined, Number.NaN, Infinity, -Infinity, -0, -(2n ** 64n)],
  date: new Date('2024-02-29T12:00:00.001Z'),
  map: new Map([[Mode.READ, new Set([Perm.W, 1])]]),
  typed: [Uint8Array.of(0, 255), BigInt64Array.of(-1n)],
  dictionary: Object.assign(Object.create(null), { a: 1 }),
  lookalike: { $: 'undefined', $$: 1, $ref: 2, ['__proto__']: 3 },
};

function expectSameMembers(opened) {
  expect(Object.keys(opened)).toEqual(Object.keys(members));
  for (const [type, list] of Object.entries(members)) {
    expect(opened[type].map((member) => list.indexOf(member))).toEqual([...list.keys()]);
  }
}

test.each(['value', 'name'])('format 1, stored by %s, opens', (by) => {
  const opened = createCodec(types).parse(fixture(`v1-by-${by}.json`));
  deepStrictEqual(opened, data);
  expectSameMembers(opened.members);
});

test.each(['value', 'name'])('what is written by %s is format 1, for older releases', (by) => {
  const text = createCodec(types, { by }).stringify(data);
  expect(`${text}\n`).toBe(fixture(`v1-by-${by}.json`));
});

test("what JSON.stringify wrote opens through each enum's schema", () => {
  const text = fixture('plain.json');
  const opened = Object.entries(JSON.parse(text)).map(([type, values]) => [
    type,
    values.map((value) => types[type]['~standard'].validate(value).value),
  ]);
  expectSameMembers(Object.fromEntries(opened));
  expect(`${JSON.stringify(members)}\n`).toBe(text);
});
