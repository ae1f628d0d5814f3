import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

const sideOf = (side: string) => (type: Loose) =>
  type['~standard'].jsonSchema[side]({ target: 'draft-2020-12' });
const [schemaOf, outputOf] = [sideOf('input'), sideOf('output')];
const validate = (type: Loose, input: unknown) => type['~standard'].validate(input);

export const schemaCases = [
  own('a flag goes through JSON and its schema', ({ Flag }, expect) => {
    const F = Flag('F', 'A B');
    expect.same(JSON.stringify([F.A, F.all, F.none]), '[1,3,0]');
    expect.same(validate(F, 3).value, F.all);
    expect.match(validate(F, 4).issues[0].message, "<flag 'F'> invalid value 4");
    expect.same(validate(F, '3').issues[0].message, "'3' is not a valid F");
    const Ejecting = Flag('F', 'A B', { boundary: 'eject' });
    expect.same(validate(Ejecting, 4).issues[0].message, '4 is not a valid F');
  }),
  own('a bigint flag is decimal text in JSON', ({ Flag }, expect) => {
    const F = Flag('F', { A: 1, FAR: 2n ** 64n });
    const text = '18446744073709551617';
    expect.same(JSON.stringify(F.all), `"${text}"`);
    expect.equal([F.parse(text), validate(F, text).value], [F.all, F.all]);
  }),
  own('the JSON Schema lists the values of a narrow flag', ({ Flag }, expect) => {
    expect.equal(schemaOf(Flag('F', { A: 1, D: 8 })), { type: 'integer', enum: [0, 1, 8, 9] });
    expect.equal(outputOf(Flag('F', { A: 1n })), { type: 'string', enum: ['0', '1'] });
    expect.equal(schemaOf(Flag('F', { A: 1, MASK: 7 })).enum, [0, 1, 2, 4, 6, 7]);
    expect.same(schemaOf(Flag('F', 'A B C D E F G H')).enum.length, 256);
  }),
  own('the JSON Schema gives a range for a wide or open flag', ({ Flag, IntFlag }, expect) => {
    const range = { type: 'integer', minimum: 0 };
    expect.equal(schemaOf(Flag('F', 'A B C D E F G H I')), { ...range, maximum: 511 });
    expect.equal(schemaOf(IntFlag('F', 'A')), { ...range, maximum: Number.MAX_SAFE_INTEGER });
    expect.equal(outputOf(IntFlag('F', { A: 1n })), { type: 'string', pattern: '^[0-9]+$' });
  }),
  own('validate refuses a negative integer, as the schema does', ({ Flag }, expect) => {
    for (const boundary of ['strict', 'conform', 'eject', 'keep']) {
      const [F, Wide] = [false, true].map((bigint) => Flag('F', 'A B', { boundary, bigint }));
      expect.same(validate(F, -1).issues[0].message, '-1 is not a valid F', boundary);
      expect.same(validate(Wide, -1n).issues[0].message, '-1 is not a valid F', boundary);
      expect.same(validate(Wide, '-1').issues[0].message, "'-1' is not a valid F", boundary);
      expect.equal([validate(F, 0).value, validate(F, F.all).value], [F.none, F.all], boundary);
      const other = validate(F, Wide.all).issues[0].message;
      expect.same(other, '<F.A|B: 3> is not a valid F', boundary);
    }
  }),
  own('a conforming flag takes any bits and gives only its own', ({ Flag }, expect) => {
    const F = Flag('F', { A: 1, D: 8 }, { boundary: 'conform' });
    expect.equal(schemaOf(F), { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER });
    expect.equal(outputOf(F), { type: 'integer', enum: [0, 1, 8, 9] });
    expect.same(validate(F, 7).value, F.A);
    expect.equal(schemaOf(Flag('F', 'A', { boundary: 'eject' })).enum, [0, 1]);
  }),
  own('the input schema of a bigint flag has text and safe numbers', ({ Flag }, expect) => {
    const F = Flag('F', { A: 1n, TOP: 2n ** 53n + 2n ** 52n + 2n });
    const [text, numbers] = schemaOf(F).anyOf;
    expect.equal([text.type, text.enum.at(-1)], ['string', String(F.all.value)]);
    expect.equal(numbers, { type: 'integer', enum: [0, 1, 2, 2 ** 52, 2 ** 52 + 2] });
    expect.equal([validate(F, 0).value, validate(F, '0').value], [F.none, F.none]);
    for (const [mask, maximum] of [
      [511n, 511],
      [2n ** 70n - 1n, Number.MAX_SAFE_INTEGER],
    ]) {
      expect.equal(schemaOf(Flag('F', { MASK: mask })).anyOf, [
        { type: 'string', pattern: '^(0|[1-9][0-9]*)$' },
        { type: 'integer', minimum: 0, maximum },
      ]);
    }
  }),
  own('the schema of a flag has its null member and its value aliases', (api, expect) => {
    const F = api.Flag('F', { A: 1, B: 2, UNSET: null });
    for (const alias of ['a', '2', 3, 8, -1]) api.addValueAlias(F.A, alias);
    const integers = { type: 'integer', enum: [0, 1, 2, 3] };
    expect.equal(outputOf(F), { anyOf: [integers, { enum: [null] }] });
    const [first, others] = schemaOf(F).anyOf;
    expect.equal([first, others.enum.sort()], [integers, [-1, '2', 8, 'a', null]]);
    const read = [null, 'a', 8, -1].map((input) => validate(F, input).value);
    expect.equal(read, [F.UNSET, F.A, F.A, F.A]);
  }),
];
