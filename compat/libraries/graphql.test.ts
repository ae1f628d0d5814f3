import { toPlain } from '@pyenum/enum-core';
import {
  buildSchema,
  GraphQLEnumType,
  GraphQLObjectType,
  GraphQLSchema,
  graphqlSync,
} from 'graphql';
import { describe, expect, test } from 'vitest';
import { integers, Mode, texts, valuesOf } from './fixtures/members.js';

describe('graphql', () => {
  const schema = buildSchema(`
    enum Mode { ${Mode.values.join(' ')} }
    type Query { texts: [String], integers: [Int], mode: Mode }`);
  const ask = (source, rootValue) => graphqlSync({ schema, source, rootValue });

  test('a scalar field takes a member of any kind', () => {
    expect(ask('{ texts integers }', { texts, integers })).toEqual({
      data: { texts: valuesOf(texts), integers: valuesOf(integers) },
    });
  });

  test('an enum of the schema language refuses a member, and takes its value', () => {
    const root = { mode: Mode.FAST };
    expect(ask('{ mode }', root).errors[0].message).toMatch('Enum "Mode" cannot represent value');
    expect(ask('{ mode }', toPlain(root))).toEqual({ data: { mode: 'fast' } });
  });

  test('an enum type made of the members takes them and gives them', () => {
    const values = Object.fromEntries([...Mode].map((value) => [value.name, { value }]));
    const type = new GraphQLEnumType({ name: 'Mode', values });
    const resolve = (_, { mode }) => (mode === Mode.FAST ? Mode.SAFE : Mode.FAST);
    const fields = { other: { type, args: { mode: { type } }, resolve } };
    const query = new GraphQLObjectType({ name: 'Query', fields });
    const source = '{ other(mode: FAST) }';
    expect(graphqlSync({ schema: new GraphQLSchema({ query }), source })).toEqual({
      data: { other: 'SAFE' },
    });
  });
});
