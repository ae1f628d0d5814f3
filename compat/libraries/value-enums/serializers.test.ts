import * as msgpack from '@msgpack/msgpack';
import { fromValue } from '@pyenum/enum-values';
import { deserialize, EJSON, serialize } from 'bson';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { stringify as toCsv } from 'csv-stringify/sync';
import * as devalue from 'devalue';
import { dump, load } from 'js-yaml';
import qs from 'qs';
import superjson from 'superjson';
import { describe, expect, test } from 'vitest';
import { Big, job, TEXTS, VALUES } from '../fixtures/value-enums.cjs';

const trips = {
  JSON: (data) => JSON.parse(JSON.stringify(data)),
  structuredClone,
  superjson: (data) => superjson.parse(superjson.stringify(data)),
  devalue: (data) => devalue.parse(devalue.stringify(data)),
  '@msgpack/msgpack': (data) => msgpack.decode(msgpack.encode(data)),
  'js-yaml': (data) => load(dump(data)),
  bson: (data) => deserialize(serialize(data), { useBigInt64: true }),
  EJSON: (data) => EJSON.parse(EJSON.stringify(data)),
  'class-transformer': (data) => instanceToPlain(plainToInstance(class Entity {}, data)),
};

const queries = {
  qs: (data) => qs.parse(qs.stringify(data)),
  URLSearchParams: (data) =>
    Object.fromEntries(new URLSearchParams(`${new URLSearchParams(data)}`)),
};

test.for(Object.entries(trips))('%s gives the values back', ([, trip]) => {
  const tree = (leaf) => ({ leaf, list: [leaf, Object.values(leaf)] });
  expect(trip(tree(job))).toEqual(tree(VALUES));
});

test.for(Object.entries(queries))('%s writes the values as text', ([, trip]) => {
  expect(trip({ ...job, big: Big.TOP })).toEqual({ ...TEXTS, big: '9223372036854775808' });
});

test('csv-stringify writes the values as text', () => {
  expect(toCsv([{ ...job, big: Big.TOP }])).toBe(
    `safe,"it's ""a, {b}"" \\ é😀",0,5,9223372036854775808\n`,
  );
});

describe('a flag of bigints fares as any bigint does', () => {
  const outcome = (trip, big) => {
    try {
      return trip({ big }).big === big ? 'kept' : 'changed';
    } catch {
      return 'refused';
    }
  };
  const outcomes = (big) =>
    Object.fromEntries(Object.entries(trips).map(([name, trip]) => [name, outcome(trip, big)]));

  test('below bit 63, and with it', () => {
    const expected = {
      JSON: 'refused',
      structuredClone: 'kept',
      superjson: 'kept',
      devalue: 'kept',
      '@msgpack/msgpack': 'refused',
      'js-yaml': 'refused',
      bson: 'kept',
      EJSON: 'changed',
      'class-transformer': 'kept',
    };
    expect(outcomes(Big.HIGH | Big.LOW)).toEqual(expected);
    expect(outcomes(Big.TOP | Big.LOW)).toEqual({ ...expected, bson: 'changed' });
  });

  test('as text it goes through all of them', () => {
    const big = Big.TOP | Big.LOW;
    for (const trip of Object.values(trips)) {
      expect(fromValue(Big, BigInt(trip({ big: String(big) }).big))).toBe(big);
    }
  });
});
