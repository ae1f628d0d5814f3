import type { Loose } from '../../api.ts';
import { own, type Topic } from '../../case.ts';
import { described, validated } from '../enum-core/applications/ask-schema.ts';

/** What a schema gives for each input, with `'refused'` for an issue. */
const outcomes = (schema: Loose, inputs: unknown[]): unknown[] =>
  inputs
    .map((input) => schema['~standard'].validate(input))
    .map(({ value, issues }) => (issues ? 'refused' : value));

const WIDE = 2n ** 60n;

export const schemaCases: Topic = [
  own('schemaOf takes just the values', ({ intEnum, schemaOf, strEnum }, expect) => {
    const schema = schemaOf(strEnum('Status', 'DRAFT SENT'));
    expect.equal([schema['~standard'].version, schema['~standard'].vendor], [1, 'pyenum']);
    expect.equal(schema['~standard'].validate('sent'), { value: 'sent' });
    expect.same(validated(schema, 'SENT'), "'SENT' is not a valid Status");
    for (const input of ['', 'constructor', ['sent'], {}, 0, null, undefined, Symbol('sent')]) {
      expect.match(validated(schema, input), 'is not a valid Status');
    }
    const Level = schemaOf(intEnum('Level', { OFF: 0, ON: 1 }));
    expect.equal(outcomes(Level, [0, -0, 1, '1', true]), [0, 0, 1, 'refused', 'refused']);
  }),
  own('the JSON Schema of schemaOf lists each value once', (api, expect) => {
    const schema = api.schemaOf(api.intEnum('Pri', { LOW: 0, NONE: 0, HIGH: 2 }));
    described(schema).enum.pop();
    for (const side of ['input', 'output'] as const) {
      expect.equal(described(schema, side), { type: 'integer', enum: [0, 2] });
    }
    const ask = () => schema['~standard'].jsonSchema.input({ target: 'swagger' });
    expect.throws(ask, 'TypeError', /target must be .*'swagger'/);
  }),
  own('a bigint is read from its decimal text or a safe integer', (api, expect) => {
    const schema = api.schemaOf(api.intEnum('Id', { SMALL: 1n, WIDE }));
    expect.equal(outcomes(schema, [1n, 1, '1', WIDE, `${WIDE}`]), [1n, 1n, 1n, WIDE, WIDE]);
    expect.equal(outcomes(schema, ['01', 2 ** 60]), ['refused', 'refused']);
    expect.equal(described(schema), { type: 'string', enum: ['1', `${WIDE}`] });
    expect.equal(described(schema, 'input'), { enum: ['1', `${WIDE}`, 1] });
  }),
  own('the schema of a flag takes the combinations of its bits', (api, expect) => {
    const { intFlag, schemaOf } = api;
    const Perm = schemaOf(intFlag('Perm', { A: 1, D: 8 }));
    expect.equal(outcomes(Perm, [0, -0, 9, 9n]), [0, 0, 9, 9]);
    for (const input of [2, -1, -8, 1.5, '9', 2 ** 32 + 1, null, true]) {
      expect.match(validated(Perm, input), 'is not a valid Perm');
    }
    expect.equal(described(Perm, 'input'), { type: 'integer', enum: [0, 1, 8, 9] });
    const nine = schemaOf(intFlag('Nine', 'A B C D E F G H I'));
    expect.equal(described(nine), { type: 'integer', minimum: 0, maximum: 511 });
    const Wide = schemaOf(intFlag('Wide', { A: 1n, FAR: WIDE }));
    expect.equal(outcomes(Wide, [1, `${WIDE + 1n}`, '-1']), [1n, WIDE + 1n, 'refused']);
    const texts = { type: 'string', enum: ['0', '1', `${WIDE}`, `${WIDE + 1n}`] };
    expect.equal(described(Wide), texts);
    expect.equal(described(Wide, 'input'), { anyOf: [texts, { type: 'integer', enum: [0, 1] }] });
  }),
  own("schemaOf reads any object's constants from their JSON", ({ schemaOf }, expect) => {
    const Mixed = { PAIR: [1, 2], EPOCH: new Date(0), NOTHING: null, FOREVER: Infinity };
    const schema = schemaOf(Mixed);
    const written = [[1, 2], '1970-01-01T00:00:00.000Z', null];
    expect.equal(described(schema), { enum: written });
    for (const [at, value] of outcomes(schema, [...written, Infinity]).entries()) {
      expect.same(value, Object.values(Mixed)[at]);
    }
    const ends = schemaOf({ LOWEST: -Infinity, HIGHEST: Infinity });
    expect.match(validated(ends, null), 'it is the JSON of several members');
    expect.equal(described(ends, 'input'), { not: {} });
    expect.equal(described(schemaOf({ 1: 'ONE', ONE: 1 })), { type: 'integer', enum: [1] });
  }),
  own('a schema follows an object that changes', ({ schemaOf, textSchema }, expect) => {
    const Stage: Loose = { OLD: 'old' };
    const schemas = [schemaOf(Stage), textSchema(Stage)];
    delete Stage.OLD;
    Stage.NEW = 'new';
    for (const schema of schemas) {
      expect.equal(outcomes(schema, ['old', 'new']), ['refused', 'new']);
      expect.equal(described(schema).enum, ['new']);
    }
  }),
  own('textSchema reads as parse does', ({ intEnum, schemaOf, textSchema }, expect) => {
    const Pri = intEnum('Pri', { LOW: 0, HIGH: 2 }, { labels: { HIGH: 'Urgent' } });
    const schema = textSchema(Pri);
    expect.equal(outcomes(schema, ['0', ' high ', 'Urgent', 2, ['2']]), [0, 2, 2, 2, 2]);
    for (const input of ['', '1', '-2', undefined, null, {}, [2]]) {
      expect.match(validated(schema, input), 'is not a valid Pri');
    }
    expect.match(validated(schema, ['0', '2']), 'one value is needed, not 2');
    expect.match(validated(schema, []), 'one value is needed, not 0');
    expect.equal(described(schema), described(schemaOf(Pri)));
    const list = { type: 'array', items: { type: 'string' }, minItems: 1, maxItems: 1 };
    expect.equal(described(schema, 'input'), { anyOf: [{ type: 'string' }, list] });
    expect.same(validated(textSchema({ IN_REVIEW: 'review' }), 'In review'), 'review');
  }),
  own('textSchema combines the checkboxes of a flag', (api, expect) => {
    const Perm = api.intFlag('Perm', 'R W X');
    const schema = api.textSchema(Perm);
    const ticked = api.choices(Perm).map(({ value }: Loose) => `${value}`);
    expect.equal(
      outcomes(schema, [ticked, ['r', '4', 'R'], ['', 'W'], 'R,W', []]),
      [7, 5, 2, 3, 0],
    );
    const inputs = [undefined, null, ['R', 'Q'], '8', ['1', '8'], '-1', ['R', '-1'], -1];
    expect.equal(outcomes(schema, inputs), Array(inputs.length).fill('refused'));
    expect.equal(described(schema, 'input').anyOf[1], { type: 'array', items: { type: 'string' } });
  }),
  own('jsonSchemaOf gives each value its name and its label', (api, expect) => {
    const { intEnum, jsonSchemaOf, strEnum } = api;
    const Pri = intEnum('Pri', { LOW: 0, NONE: 0, VERY_HIGH: 2 });
    const named = { type: 'integer', enum: [0, 2], 'x-enum-varnames': ['LOW', 'VERY_HIGH'] };
    expect.equal(jsonSchemaOf(Pri), { title: 'Pri', ...named });
    expect.equal(jsonSchemaOf({ ...Pri }), named);
    const label = (value: number, name: string) => (value ? undefined : `${name}!`);
    expect.equal(jsonSchemaOf(Pri, { title: 'Rank', target: 'openapi-3.0', label }), {
      title: 'Rank',
      ...named,
      'x-enum-descriptions': ['LOW!', 'Very High'],
    });
    const Status = strEnum('Status', 'DRAFT SENT', { labels: { DRAFT: 'Not sent yet' } });
    expect.equal(jsonSchemaOf(Status)['x-enum-descriptions'], ['Not sent yet', 'Sent']);
    const Keep = { FOREVER: Infinity, DEFAULT: null, WIDE };
    expect.equal(jsonSchemaOf(Keep), {
      enum: [null, `${WIDE}`],
      'x-enum-varnames': ['DEFAULT', 'WIDE'],
    });
  }),
  own("jsonSchemaOf names a flag's combinations, or describes its bits", (api, expect) => {
    const { intFlag, jsonSchemaOf } = api;
    for (const bigint of [false, true]) {
      const options = { bigint, labels: { R: 'Read' } };
      const schema = jsonSchemaOf(intFlag('Perm', { R: 1, W: 2, R_W: 4, ALL: 7 }, options));
      const names = ['NONE', 'R', 'W', 'R_W_', 'R_W', 'R_R_W', 'W_R_W', 'ALL'];
      expect.equal(schema['x-enum-varnames'], names);
      expect.equal(schema['x-enum-descriptions'].slice(0, 4), ['None', 'Read', 'W', 'Read, W']);
    }
    const nine = jsonSchemaOf(intFlag('Nine', 'A B C D E F G H I'));
    expect.match(nine.description, /^A sum of these bits: A = 1, B = 2, .*, I = 256\.$/);
  }),
  own('the schemas refuse what is no enum or option', (api, expect) => {
    const { jsonSchemaOf, schemaOf, strEnum, textSchema } = api;
    for (const make of [schemaOf, textSchema, jsonSchemaOf]) {
      expect.throws(() => make('Status'), 'TypeError', /'Status'/);
    }
    const Status = strEnum('Status', 'DRAFT');
    for (const [options, text] of [
      ['openapi-3.0', /'openapi-3.0'/],
      [{ name: 'Stage' }, /'name'/],
      [{ target: 'swagger' }, /target must be/],
      [{ title: 1 }, /title must be a string/],
      [{ label: {} }, /label must be a function/],
    ] as const) {
      expect.throws(() => jsonSchemaOf(Status, options), 'TypeError', text);
    }
  }),
  own('an unsafe number never finds a bigint member', (api, expect) => {
    const { fromValue, intEnum, intFlag, isValue, labelOf, nameOf, schemaOf, textSchema } = api;
    const rounded = JSON.parse(`${WIDE + 3n}`);
    const members = { READ: 1n, AUDIT: WIDE };
    for (const type of [intEnum('Perm', members), intFlag('Perm', members), members]) {
      expect.false(isValue(type, rounded));
      expect.same(api.tryParse(type, rounded), undefined);
      expect.same(labelOf(type, rounded), `${rounded}`);
      for (const read of [fromValue, nameOf, api.parse]) {
        expect.throws(() => read(type, rounded), api.ValueError);
      }
      for (const schema of [schemaOf(type), textSchema(type)]) {
        const inputs = [rounded, [rounded], `${WIDE}`];
        expect.equal(outcomes(schema, inputs), ['refused', 'refused', WIDE]);
      }
    }
  }),
];
