import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

const validate = (type: Loose, input: unknown) => type['~standard'].validate(input);
const rejection = (message: string) => ({ issues: [{ message }] });

export const schemaCases = [
  own('an enum is a Standard Schema', ({ Enum }, expect) => {
    const E = Enum('E', { A: 1, B: 'b' });
    const { version, vendor } = E['~standard'];
    expect.equal([version, vendor], [1, 'pyenum']);
    expect.equal(
      [1, 'b', E.B].map((input) => validate(E, input)),
      [{ value: E.A }, { value: E.B }, { value: E.B }],
    );
  }),
  own('the schema rejects names and loose text', ({ Enum, repr }, expect) => {
    const E = Enum('E', { A: 1, B: 'b' });
    for (const input of ['A', '1', ' b', 2, null, undefined, {}, Symbol.iterator])
      expect.equal(validate(E, input), rejection(`${repr(input)} is not a valid E`));
    expect.equal(validate(Enum('E', {}), '1'), rejection("'1' is not a valid E"));
  }),
  own('the schema takes back what JSON wrote', ({ Enum }, expect) => {
    const E = Enum('E', {
      BIG: -(2n ** 70n),
      DATE: new Date(0),
      SET: new Set([1]),
      MAP: new Map([[1, 2]]),
      DEEP: { id: [7n] },
      NAN: Number.NaN,
      OFF: false,
      INNER: Enum('Inner', { X: 3 }).X,
    });
    for (const value of E) expect.equal(validate(E, JSON.parse(JSON.stringify(value))), { value });
  }),
  own('the schema rejects what only turns into the same JSON', ({ Enum }, expect) => {
    const E = Enum('E', { ONE: 1, NONE: null });
    for (const [index, input] of [
      Enum('Other', { ONE: 1 }).ONE,
      Number.NaN,
      Number.POSITIVE_INFINITY,
      new Date(Number.NaN),
    ].entries()) {
      expect.same(validate(E, input).issues?.length, 1, `input ${index}`);
    }
  }),
  own('the schema rejects JSON that two members share', ({ Enum }, expect) => {
    const E = Enum('E', { A: Number.NaN, B: Number.POSITIVE_INFINITY });
    expect.equal(
      validate(E, null),
      rejection('null is ambiguous in E: it matches [<E.A: NaN>, <E.B: Infinity>]'),
    );
    expect.equal(validate(E, Number.NaN), { value: E.A });
  }),
  own('the schema gives decimal text to the missing hook of a bigint enum', ({ Enum }, expect) => {
    const asked: unknown[] = [];
    const missing = (value: unknown) => void asked.push(value);
    const Big = Enum('Big', { A: 1n }, { missing });
    for (const input of ['-25', '25', '2x', 'x2', '', 25]) validate(Big, input);
    validate(Enum('Small', { A: 1 }, { missing }), '25');
    expect.equal(asked, [-25n, 25n, '2x', 'x2', '', 25, '25']);
  }),
  own('the schema uses the missing hook and never throws', ({ Enum }, expect) => {
    const E = Enum(
      'E',
      { A: 'a' },
      {
        missing(this: Loose, value: Loose) {
          if (value === 'A') return this.A;
          throw value;
        },
      },
    );
    expect.equal(validate(E, 'A'), { value: E.A });
    expect.equal(
      [new EvalError('bad'), 'text', null].map((input) => validate(E, input)),
      ['bad', 'text', 'null'].map(rejection),
    );
    const loop: unknown[] = [];
    loop.push(loop);
    expect.same(validate(Enum('E', 'A'), loop).issues.length, 1);
  }),
  own(
    'the JSON Schema lists each value once, with a type where they share one',
    ({ Enum }, expect) => {
      for (const [body, schema, taken = schema] of [
        [
          { A: 1, B: 2, ALSO: 1 },
          { type: 'integer', enum: [1, 2] },
        ],
        [
          { A: 1, B: 0.5 },
          { type: 'number', enum: [1, 0.5] },
        ],
        [{ A: 'a', B: 5n }, { type: 'string', enum: ['a', '5'] }, { enum: ['a', '5', 5] }],
        [{ A: 'a', B: 1 }, { enum: ['a', 1] }],
        [{ A: [1n], B: null, C: Number.NaN }, { enum: [['1'], null] }],
        [{}, { not: {} }],
      ]) {
        const { input, output } = Enum('E', body)['~standard'].jsonSchema;
        for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0'])
          expect.equal([input({ target }), output({ target })], [taken, schema]);
        expect.equal([input(), input({})], [taken, taken]);
      }
    },
  ),
  own('the JSON Schema refuses a target that it does not know', ({ Enum }, expect) => {
    const { input } = Enum('E', 'A')['~standard'].jsonSchema;
    expect.throws(
      () => input({ target: 'draft-03' }),
      TypeError,
      "E: target must be draft-2020-12 or draft-07 or openapi-3.0, not 'draft-03'",
    );
  }),
  own('the schema follows an extension and is fresh each time', ({ Enum, extendEnum }, expect) => {
    const E = Enum('E', { A: 1n });
    const { input } = E['~standard'].jsonSchema;
    input().enum.push('junk');
    const value = extendEnum(E, 'B');
    expect.equal([input().enum, validate(E, '2')], [['1', '2', 1, 2], { value }]);
  }),
  own('the input schema lists just what validate takes', (api, expect) => {
    const { Enum, MultiValueEnum, NoAliasEnum, addValueAlias } = api;
    const Aliased = Enum('Aliased', { A: 1 });
    addValueAlias(Aliased.A, 'a');
    const tried = [
      0,
      1,
      2,
      10,
      '1',
      '01',
      '-0',
      '0',
      '2',
      '10',
      'a',
      'y',
      'yes',
      true,
      null,
      2 ** 64,
    ];
    for (const [E, inputs, outputs] of [
      [Aliased, [1, 'a'], [1]],
      [MultiValueEnum('Multi', { YES: ['yes', 'y', true] }), ['yes', 'y', true], ['yes']],
      [NoAliasEnum('Card', { ACE: 1, JACK: 10, QUEEN: 10 }), [1], [1, 10]],
      [Enum('Big', { A: 0n, B: 1n }), ['0', '1', 0, 1], ['0', '1']],
      [Enum('Vast', { A: 2n ** 64n }), ['18446744073709551616'], ['18446744073709551616']],
      [Enum('Late', { NONE: null, A: 1n, B: 2 }), [null, '1', 2, 1, '2'], [null, '1', 2]],
      [Enum('Mixed', { A: 1n, B: 2 }), ['1', 2, 1, '2'], ['1', 2]],
    ]) {
      const { input, output } = E['~standard'].jsonSchema;
      expect.equal([input().enum, output().enum], [inputs, outputs], E.name);
      for (const each of tried) {
        expect.same(!validate(E, each).issues, inputs.includes(each), `${E.name} ${each}`);
      }
    }
  }),
  own("a kind's schema knows its side, and can hold validate to it", (api, expect) => {
    const { Enum, defineKind } = api;
    const Rounding = defineKind(class extends Enum {}, {
      hooks: ({ type }: Loose) => ({
        resolve: (value: number) => (Math.round(value) === 1 ? type.A : undefined),
        jsonSchema: (side: string, values: unknown[]) => ({ side, values }),
        inSchema: (value: number) => value > 1,
      }),
    });
    const E = Rounding('E', { A: 1 });
    const { input, output } = E['~standard'].jsonSchema;
    expect.equal([input(), output().side], [{ side: 'input', values: [1] }, 'output']);
    expect.equal([validate(E, 1), validate(E, 1.1)], [{ value: E.A }, { value: E.A }]);
    expect.equal([E(0.9), validate(E, 0.9)], [E.A, rejection('0.9 is not a valid E')]);
  }),
];
