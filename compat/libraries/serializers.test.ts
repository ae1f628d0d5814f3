import { once } from 'node:events';
import { createServer } from 'node:http';
import { decode, encode } from '@msgpack/msgpack';
import { createCodec } from '@pyenum/builtins';
import { isMember, toPlain } from '@pyenum/enum-core';
import axios from 'axios';
import { stringify as toCsv } from 'csv-stringify/sync';
import * as devalue from 'devalue';
import { dump, load } from 'js-yaml';
import qs from 'qs';
import { SuperJSON } from 'superjson';
import { describe, expect, test } from 'vitest';
import {
  Big,
  Color,
  integers,
  Mode,
  Perm,
  Point,
  Pri,
  texts,
  valuesOf,
} from './fixtures/members.js';

const all = { texts, integers, at: Point(1, Mode.FAST) };
const allValues = { texts: valuesOf(texts), integers: valuesOf(integers), at: [1, 'fast'] };
const job = { mode: Mode.FAST, pri: Pri.HIGH, color: Color.RED, perm: Perm(3) };
const AS_PRINTED = 'mode=fast&pri=2&color=Color.RED&perm=Perm.R%7CW';
const AS_VALUES = 'mode=fast&pri=2&color=1&perm=3';

test('JSON.stringify', () => {
  expect(JSON.parse(JSON.stringify(all))).toEqual(allValues);
  expect(JSON.stringify(Big.TOP)).toBe('"9223372036854775808"');
});

test('structuredClone', () => {
  expect(structuredClone(Mode.FAST)).toEqual({ name: 'FAST', value: 'fast' });
  expect(structuredClone(toPlain(all))).toEqual(allValues);
});

test('@msgpack/msgpack', () => {
  expect(decode(encode(Mode.FAST))).toEqual({ name: 'FAST', value: 'fast' });
  expect(decode(encode(toPlain(all)))).toEqual(allValues);
});

test('js-yaml', () => {
  expect(() => dump(job)).toThrow('unacceptable kind of an object');
  expect(load(dump(toPlain(all)))).toEqual(allValues);
});

test('csv-stringify', () => {
  expect(toCsv([job])).toBe('"""fast""",2,1,3\n');
  expect(toCsv(toPlain([job]))).toBe('fast,2,1,3\n');
});

test('qs', () => {
  expect(qs.stringify({ a: Mode.FAST }, { encode: false })).toBe('a[name]=FAST&a[value]=fast');
  expect(qs.stringify(toPlain(job))).toBe(AS_VALUES);
});

test('URLSearchParams', () => {
  expect(String(new URLSearchParams(job))).toBe(AS_PRINTED);
  expect(String(new URLSearchParams(toPlain(job)))).toBe(AS_VALUES);
});

test('axios', async ({ onTestFinished }) => {
  const server = createServer((request, response) =>
    request.pipe(response.setHeader('asked', request.url)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;
  const post = (params) => axios.post(url, all, { params, proxy: false });
  const { data, headers } = await post(job);
  expect([data, headers.asked]).toEqual([allValues, `/?${AS_PRINTED}`]);
  expect((await post(toPlain(job))).headers.asked).toBe(`/?${AS_VALUES}`);
});

// The manual's recipe, by which both libraries bring members and tuples back.
const codec = createCodec({ Mode, Pri, Color, Perm, Big, Point });
const isOurs = (value) => isMember(value) || value instanceof Point;

function expectRoundTrip({ stringify, parse }) {
  const members = [Mode.FAST, Pri.LOW, Perm(3), Perm.none, Big.all];
  const back = parse(stringify({ members, by: new Map([[Color.RED, Point(1, Mode.SAFE)]]) }));
  expect(back.members.map((member) => members.indexOf(member))).toEqual([...members.keys()]);
  expect(back.by.get(Color.RED)).toBeInstanceOf(Point);
  expect(back.by.get(Color.RED).y).toBe(Mode.SAFE);
}

describe('superjson', () => {
  test('a member arrives as its JSON', () => {
    expect(SuperJSON.parse(SuperJSON.stringify(all))).toEqual(allValues);
  });

  test('with the codec, it arrives as itself', () => {
    const superjson = new SuperJSON();
    superjson.registerCustom(
      {
        isApplicable: isOurs,
        serialize: (value) => [codec.stringify(value)],
        deserialize: ([text]) => codec.parse(text),
      },
      'pyenum',
    );
    expectRoundTrip({
      stringify: (data) => superjson.stringify(data),
      parse: (text) => superjson.parse(text),
    });
  });
});

describe('devalue', () => {
  test('a member is refused, and arrives as its value after toPlain', () => {
    expect(() => devalue.stringify(job)).toThrow('Cannot stringify arbitrary non-POJOs');
    expect(devalue.parse(devalue.stringify(toPlain(all)))).toEqual(allValues);
  });

  test('with the codec, it arrives as itself', () => {
    expectRoundTrip({
      stringify: (data) =>
        devalue.stringify(data, { pyenum: (value) => isOurs(value) && codec.stringify(value) }),
      parse: (text) => devalue.parse(text, { pyenum: codec.parse }),
    });
  });
});
