import { sValidator } from '@hono/standard-validator';
import { intEnum, isValue, schemaOf } from '@pyenum/enum-values';
import { IsEnum, validateSync } from 'class-validator';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Mode, Perm } from '../fixtures/value-enums.cjs';

const validators = {
  zod: (type, input) => z.enum(type).safeParse(input).success,
  valibot: (type, input) => v.is(v.enum(type), input),
  'class-validator'(type, input) {
    class Body {
      field = input;
    }
    IsEnum(type)(Body.prototype, 'field');
    return !validateSync(new Body()).length;
  },
};

describe.for(Object.entries(validators))('%s, given the enum itself', ([, isValid]) => {
  const taken = (type, inputs) => inputs.filter((input) => isValid(type, input));

  test('takes the values, and no name, label or other type', () => {
    const inputs = ['fast', 'safe', 'FAST', 'Mode', 'Slow but safe', '', 0, null, undefined];
    expect(taken(Mode, inputs)).toEqual(['fast', 'safe']);
    const Pri = intEnum('Pri', { LOW: 0, HIGH: 2, TOP: 2 });
    expect(taken(Pri, [0, 1, 2, '0', 'LOW', 'TOP', false])).toEqual([0, 2]);
  });

  test("takes a flag's members, and no combination of them", () => {
    expect(taken(Perm, [0, 1, 2, 3, 4, 8])).toEqual([1, 2, 4]);
  });
});

test("isValue and schemaOf take a flag's combinations", async () => {
  const schema = z.custom((input) => isValue(Perm, input));
  expect([3, 8].map((input) => schema.safeParse(input).success)).toEqual([true, false]);
  const app = new Hono().post('/', sValidator('json', schemaOf(Perm)), (c) => c.body(null));
  const headers = { 'content-type': 'application/json' };
  const statusOf = async (body) =>
    (await app.request('/', { method: 'POST', headers, body })).status;
  expect([await statusOf('3'), await statusOf('8')]).toEqual([200, 400]);
});
