import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

const schemaOf = (type: Loose) => type['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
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
    expect.equal(schemaOf(Flag('F', { A: 1n })), { type: 'string', enum: ['0', '1'] });
    expect.equal(schemaOf(Flag('F', { A: 1, MASK: 7 })).enum, [0, 1, 2, 4, 6, 7]);
    expect.same(schemaOf(Flag('F', 'A B C D E F G H')).enum.length, 256);
  }),
  own('the JSON Schema gives a range for a wide or open flag', ({ Flag, IntFlag }, expect) => {
    const range = { type: 'integer', minimum: 0 };
    expect.equal(schemaOf(Flag('F', 'A B C D E F G H I')), { ...range, maximum: 511 });
    expect.equal(schemaOf(IntFlag('F', 'A')), { ...range, maximum: Number.MAX_SAFE_INTEGER });
    expect.equal(schemaOf(IntFlag('F', { A: 1n })), { type: 'string', pattern: '^[0-9]+$' });
  }),
];
