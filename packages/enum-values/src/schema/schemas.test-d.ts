import { intEnum, intFlag, jsonSchemaOf, schemaOf, strEnum, textSchema } from '@pyenum/enum-values';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';

type Sides<Schema extends StandardSchemaV1 & StandardJSONSchemaV1> = [
  StandardSchemaV1.InferInput<Schema>,
  StandardSchemaV1.InferOutput<Schema>,
];

const Status = strEnum('Status', 'DRAFT SENT');
const Step = intEnum('Step', 'ONE TWO');
const Wide = intFlag('Wide', 'READ WRITE', { bigint: true });

test('schemaOf takes the JSON of a value, and gives the value', () => {
  const [status, step, wide] = [schemaOf(Status), schemaOf(Step), schemaOf(Wide)];
  expectTypeOf<Sides<typeof status>>().toEqualTypeOf<['draft' | 'sent', 'draft' | 'sent']>();
  expectTypeOf<Sides<typeof step>>().toEqualTypeOf<[1 | 2, 1 | 2]>();
  expectTypeOf<Sides<typeof wide>>().toEqualTypeOf<[string, bigint]>();
});

test('textSchema takes text, and gives the value', () => {
  const schema = textSchema(Step);
  expectTypeOf<Sides<typeof schema>>().toEqualTypeOf<[string | readonly string[], 1 | 2]>();
});

test('jsonSchemaOf checks its options', () => {
  jsonSchemaOf(Step, {
    label(value, name) {
      expectTypeOf(value).toEqualTypeOf<1 | 2>();
      return name;
    },
  });
  // @ts-expect-error: no such dialect
  jsonSchemaOf(Step, { target: 'swagger' });
});
