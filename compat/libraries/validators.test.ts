import { sValidator } from '@hono/standard-validator';
import { Enum, StrEnum } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { HTTPStatus } from '@pyenum/http-status';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const Color = Enum('Color', { RED: 1, GREEN: 2 });
const Mode = StrEnum('Mode', 'FAST SAFE');
const Perm = Flag('Perm', 'R W X');

const libraries = {
  zod: {
    toMember: (type) => z.enum(type.toObject()).transform(type),
    isMember: (type) => z.instanceof(type),
    read: (schema, input) => z.object({ field: schema }).safeParse({ field: input }).data?.field,
  },
  valibot: {
    toMember: (type) => v.pipe(v.picklist(type.values), v.transform(type)),
    isMember: (type) => v.instance(type),
    read(schema, input) {
      const { success, output } = v.safeParse(v.object({ field: schema }), { field: input });
      return success ? output.field : undefined;
    },
  },
};

describe.each(Object.entries(libraries))('%s', (_name, { toMember, isMember, read }) => {
  test.each([Color.GREEN, Mode.SAFE, HTTPStatus.GONE])('turns a value into %o', (member) => {
    const schema = toMember(member.constructor);
    expect(read(schema, member.value)).toBe(member);
    for (const bad of [99, member.name, null]) expect(read(schema, bad)).toBeUndefined();
  });

  test('tells a member from its value and from a stranger', () => {
    expect(read(isMember(Color), Color.RED)).toBe(Color.RED);
    expect(read(isMember(Perm), Perm(3))).toBe(Perm(3));
    for (const bad of [1, Perm.R]) expect(read(isMember(Color), bad)).toBeUndefined();
  });
});

test('valibot takes toObject as an enum', () => {
  const schema = v.enum(Color.toObject());
  expect([1, 2, 3].map((value) => v.is(schema, value))).toEqual([true, true, false]);
});

describe("Hono's standard validator", () => {
  const post = (type, body) =>
    new Hono()
      .post('/', sValidator('json', type), (context) =>
        context.text(context.req.valid('json').repr()),
      )
      .request('/', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  const Wide = Flag('Wide', { LOW: 1n, HIGH: 2n ** 80n });

  test.each([Color.RED, Mode.FAST, HTTPStatus.GONE, Perm(5), Wide.all].map((each) => [each]))(
    'hands %o to the route',
    async (member) => {
      const reply = await post(member.constructor, JSON.stringify(member));
      expect(await reply.text()).toBe(member.repr());
    },
  );

  test('answers 400, with the reason', async () => {
    const reply = await post(HTTPStatus, '299');
    expect(reply.status).toBe(400);
    expect((await reply.json()).error).toEqual([{ message: '299 is not a valid HTTPStatus' }]);
  });
});
