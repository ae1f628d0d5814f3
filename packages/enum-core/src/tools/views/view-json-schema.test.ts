import {
  addValueAlias,
  Enum,
  except,
  IntEnum,
  jsonSchemaOf,
  MultiValueEnum,
  NoAliasEnum,
  openEnum,
  StrEnum,
  subset,
} from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';

const Text = StrEnum('Text', 'A B C');
addValueAlias(Text.A, 'first');
addValueAlias(Text.C, 'last');

const OPENABLE = [
  Text,
  IntEnum('Int', { A: 0, B: 2, C: 5 }),
  IntEnum('Big', { A: 1n, B: 2n ** 70n, C: 5n }),
  Enum('Float', { A: 0.5, B: 2, C: 1.5 }),
  Enum('Mixed', { A: 'a', B: 2, C: null }),
  MultiValueEnum('Multi', { A: ['a', 1], B: ['b', 2], C: ['c', 5] }),
  ...['strict', 'conform', 'eject'].map((boundary) => Flag(boundary, 'A B C', { boundary })),
  Flag('BigFlag', { A: 1n, B: 2n ** 70n, C: 4n }),
];
const KINDS = [...OPENABLE, NoAliasEnum('NoAlias', { A: 1, B: 2, C: 2 })];

const NUMBERS = [-1, 0, 0.5, 1, 1.5, 2, 3, 4, 5, 7, 8, 9, 2n ** 70n, 2n ** 70n + 1n];
const INPUTS = [
  ...NUMBERS.map(Number),
  ...NUMBERS.map(String),
  ...['a', 'b', 'c', 'first', 'last', 'A', '', '01', null, true, [], {}],
];

const views = [
  ...KINDS.flatMap((Type) => [
    [`subset of ${Type.name}`, subset(Type, 'A', 'B')],
    [`${Type.name} except one`, except(Type, 'C')],
  ]),
  ...OPENABLE.map((Type) => [`open ${Type.name}`, openEnum(Type)]),
  ...OPENABLE.slice(0, 6).map((Type) => [
    `open subset of ${Type.name}`,
    openEnum(subset(Type, 'A')),
  ]),
  ['subset of IntFlag', subset(IntFlag('Keep', 'A B C'), 'A', 'C')],
  ['subset of wide IntFlag', subset(IntFlag('Keep', { A: 1n, B: 2n ** 70n, C: 4n }), 'A', 'B')],
];

test.for(views)('the schemas of %s agree with validate', ([, View]) => {
  const ajv = new Ajv({ strict: false });
  const { jsonSchema, validate } = View['~standard'];
  const takes = ajv.compile(jsonSchema.input({ target: 'draft-07' }));
  const gives = ajv.compile(jsonSchemaOf(View, { target: 'draft-07' }));
  const accepted = INPUTS.filter((input) => !validate(input).issues);
  expect(accepted).not.toEqual([]);
  expect(INPUTS.filter((input) => takes(input))).toEqual(accepted);
  expect(accepted.filter((input) => !gives(validate(input).value.toJSON()))).toEqual([]);
});
