import { Enum, IntEnum, StrEnum } from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { HTTPMethod, HTTPStatus, mergeEnums } from '@pyenum/http-status';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';

const types = [
  Enum('Color', { RED: 1, GREEN: 2, CRIMSON: 1 }),
  Enum('Mixed', { NONE: null, HALF: 0.5, TEXT: 'fast', PAIR: [1, 2] }),
  Enum('Empty', {}),
  IntEnum('Big', { ONE: 1n, HUGE: 2n ** 80n }),
  StrEnum('Mode', 'FAST SAFE'),
  Flag('Perm', 'R W X'),
  Flag('Gapped', { A: 1, C: 4, E: 16 }),
  Flag('Wide', { LOW: 1n, HIGH: 2n ** 80n }),
  IntFlag('Open', 'R W'),
  HTTPMethod,
  mergeEnums('App', HTTPStatus, { LATE: [573, 'Late'] }),
];

const integers = [...Array(600).keys()];
const strangers = [true, {}, [], [2, 1], 1.5, 'FAST', 'get', 'x'];
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe.each([
  ['draft-07', Ajv],
  ['draft-2020-12', Ajv2020],
])('%s', (target, Validator) => {
  describe.each(types.map((type) => [type.name, type]))('%s', (_name, type) => {
    const { jsonSchema, validate } = type['~standard'];
    const compile = (side) => new Validator({ strict: true }).compile(jsonSchema[side]({ target }));

    test('Ajv accepts the JSON of every member and combination', () => {
      const members = [
        ...type,
        ...integers.map((value) => type.get(value)).filter(Boolean),
        ...(type.all ? [type.all] : []),
      ];
      for (const side of ['input', 'output']) {
        const accepts = compile(side);
        expect(members.map(asJson).filter((json) => !accepts(json))).toEqual([]);
      }
    });

    test('what Ajv accepts, the enum reads', () => {
      const accepts = compile('input');
      const accepted = [...integers, ...strangers].filter((json) => accepts(json));
      expect(accepted.filter((json) => validate(json).issues)).toEqual([]);
      expect(strangers.filter((json) => accepts(json))).toEqual([]);
    });
  });
});
