import { own } from '../../../case.ts';
import { described, validated } from '../applications/ask-schema.ts';

export const jsonOfAnotherCases = [
  own('a member is not written as the null that finds another', (api, expect) => {
    const { Enum, OrderedEnum, UniqueEnum, ValueError } = api;
    for (const Kind of [Enum, OrderedEnum, UniqueEnum]) {
      for (const value of [Infinity, -Infinity, NaN, Symbol('forever'), new Date(NaN)]) {
        const Keep = Kind('Keep', { FOREVER: value, DEFAULT: null });
        const write = () => JSON.stringify({ keep: Keep.FOREVER });
        expect.throws(write, ValueError, /Keep\.FOREVER.* is the value of <Keep\.DEFAULT: null>$/);
        expect.same(JSON.stringify(Keep.DEFAULT), 'null');
      }
    }
  }),
  own('JSON is not written where it finds another member in any way', (api, expect) => {
    const { Enum, MultiValueEnum, ValueError, addValueAlias, extendEnum } = api;
    const Aliased = Enum('Aliased', { FIRST: Infinity, OTHER: 30 });
    addValueAlias(Aliased.OTHER, null);
    const Grown = Enum('Grown', { FIRST: Infinity });
    expect.same(JSON.stringify(Grown.FIRST), 'null');
    extendEnum(Grown, 'OTHER', null);
    for (const type of [
      Aliased,
      Grown,
      MultiValueEnum('Multi', { FIRST: Infinity, OTHER: [30, null] }),
      Enum('Range', { FIRST: [0, Infinity], OTHER: [0, null] }),
      Enum('Id', { FIRST: 1n, OTHER: '1' }),
      Enum('Day', { FIRST: new Date(0), OTHER: '1970-01-01T00:00:00.000Z' }),
      Enum('Nested', { FIRST: Enum('Inner', { TOP: Infinity }).TOP, OTHER: null }),
    ]) {
      expect.throws(() => JSON.stringify(type.FIRST), ValueError, /FIRST.*OTHER/);
    }
  }),
  own('a member is written as null where that finds no other', (api, expect) => {
    const Keep = api.Enum('Keep', { FOREVER: Infinity, MONTH: 30 });
    expect.same(validated(Keep, JSON.parse(JSON.stringify(Keep.FOREVER))), Keep.FOREVER);
    api.addValueAlias(Keep.FOREVER, null);
    expect.same(Keep(JSON.parse(JSON.stringify(Keep.FOREVER))), Keep.FOREVER);
  }),
  own('null finds neither of two members that are written so', (api, expect) => {
    const Keep = api.NoAliasEnum('Keep', { FOREVER: Infinity, DEFAULT: null });
    const Ends = api.Enum('Ends', { LOWEST: -Infinity, HIGHEST: Infinity });
    for (const type of [Keep, Ends]) {
      expect.same(JSON.stringify([...type]), '[null,null]');
      expect.match(validated(type, null), 'ambiguous');
    }
  }),
  own('schemas leave out a member that cannot be written', (api, expect) => {
    const { Enum, createCodec, except, jsonSchemaOf, openEnum, subset } = api;
    const Keep = Enum('Keep', { FOREVER: Infinity, DEFAULT: null, MONTH: 30 });
    expect.equal(jsonSchemaOf(Keep)['x-enum-varnames'], ['DEFAULT', 'MONTH']);
    expect.equal(jsonSchemaOf(openEnum(Keep)).anyOf[0].enum, [null, 30]);
    expect.equal([validated(Keep, null), validated(Keep, Infinity)], [Keep.DEFAULT, Keep.FOREVER]);
    for (const view of [except(Keep, 'DEFAULT'), subset(Keep, 'FOREVER', 'MONTH')]) {
      expect.equal([described(view).enum, described(view, 'input').enum], [[30], [30]]);
      expect.throws(() => JSON.stringify(view.FOREVER), api.ValueError);
    }
    const codec = createCodec({ Keep });
    expect.same(codec.parse(codec.stringify(Keep.FOREVER)), Keep.FOREVER);
  }),
];
