import { Enum, mixin, toPlain, ValueError } from '@pyenum/enum-core';
import { calculateObjectSize, deserialize, EJSON, Long, ObjectId, serialize } from 'bson';
import { describe, expect, test } from 'vitest';
import { Big, Color, integers, Mode, Perm, Point, texts, valuesOf } from './fixtures/members.js';

const holding = (value) => Enum('Holder', { A: value }).A;
const mixed = (Type, entry) => mixin(Type, Enum).define('Mixed', { A: entry }).A;

function expectStoredAs(field, expected) {
  const bytes = serialize({ field });
  expect(bytes).toEqual(serialize({ field: expected }));
  expect(calculateObjectSize({ field })).toBe(bytes.length);
}

describe('bson', () => {
  test('a member of any kind is its value, alone and in an array', () => {
    const members = [...texts, ...integers];
    for (const member of members) expectStoredAs(member, member.value);
    expectStoredAs(members, valuesOf(members));
    expectStoredAs(Point(Mode.FAST, Perm(3)), ['fast', 3]);
  });

  test('a wide flag is a 64-bit integer', () => {
    const flag = Big.HIGH.or(Big.LOW);
    expectStoredAs(Big.LOW, Long.ONE);
    expect(Big(deserialize(serialize({ flag }), { useBigInt64: true }).flag)).toBe(flag);
  });

  test('a value that bson would wrap is refused', () => {
    const wide = Big.TOP.value;
    expect(serialize({ wide })).toEqual(serialize({ wide: -wide }));
    for (const field of [Big.TOP, [Big.all], holding({ in: [wide] })]) {
      expect(() => serialize({ field })).toThrow(ValueError);
    }
  });

  const id = ObjectId.createFromTime(1);
  test.each([
    ['null', null, null],
    ['a date', new Date(5), new Date(5)],
    ['bytes', Uint8Array.of(1), Uint8Array.of(1)],
    ['an ObjectId', id, id],
    ['a member', holding(Mode.FAST), 'fast'],
    ['an object', { at: Point(1, Color.GREEN) }, { at: [1, 2] }],
    ['a set', new Set([Mode.FAST]), ['fast']],
    ['a map', new Map([[Mode.FAST, Color.RED]]), { fast: 1 }],
    ['an object with the hook', { toBSON: () => 'own' }, 'own'],
  ])('a value may be %s', (_, value, expected) => expectStoredAs(holding(value), expected));

  test('a member with a data type is its value', () => {
    expectStoredAs(mixed(Date, [5]), new Date(5));
    expectStoredAs(mixed(Array, [Mode.FAST, 2]), ['fast', 2]);
    expectStoredAs(mixed(Map, [[['a', 1]]]), { a: 1 });
  });
});

test('EJSON', () => {
  const job = { mode: Mode.FAST };
  expect(EJSON.stringify(job)).toBe('{"mode":{"name":"FAST","value":"fast"}}');
  expect(EJSON.stringify(toPlain(job))).toBe('{"mode":"fast"}');
});
