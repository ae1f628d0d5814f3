import {
  type Choice,
  choices,
  Enum,
  ensureMember,
  except,
  IntEnum,
  isOneOf,
  jsonSchemaOf,
  type MemberOf,
  openEnum,
  StrEnum,
  subset,
  textSchema,
} from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { HTTPStatus } from '@pyenum/http-status';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';

const Status = StrEnum('Status', 'DRAFT SENT VOID');
type Status = MemberOf<typeof Status>;
const Order = StrEnum('Order', 'DRAFT');
const Pri = IntEnum('Pri', { LOW: 0, HIGH: 2 });
const Perm = Flag('Perm', 'R W');

test('choices have the values of their enum', () => {
  expectTypeOf(choices(Pri)).toEqualTypeOf<Choice<0 | 2>[]>();
  expectTypeOf(choices(openEnum(except(Status, 'VOID')))).toEqualTypeOf<
    Choice<'draft' | 'sent'>[]
  >();
  expectTypeOf(choices(Perm)).toEqualTypeOf<Choice<number>[]>();
  expectTypeOf(choices(Pri, { current: Pri.LOW })).toEqualTypeOf<Choice<0 | 2>[]>();
  expectTypeOf(choices(Pri, { current: Number('7') })).toEqualTypeOf<Choice<number>[]>();
  // @ts-expect-error: a list is no value
  choices(Pri, { current: [0] });
  choices(Pri, { label: ({ name }) => ({ LOW: 'Niedrig', HIGH: 'Hoch' })[name] });
  // @ts-expect-error a label is text
  choices(Pri, { label: ({ value }) => value });
  // @ts-expect-error a kind
  choices(Enum);
});

test('views and text schemas are Standard Schemas', () => {
  const schema = textSchema(subset(Pri, 'HIGH'));
  expectTypeOf(schema).toExtend<StandardSchemaV1 & StandardJSONSchemaV1>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<typeof Pri.HIGH>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof schema>>().toEqualTypeOf<
    string | readonly string[]
  >();
  const [Sent, Wire] = [subset(Status, 'SENT'), openEnum(Status)];
  expectTypeOf<StandardSchemaV1.InferInput<typeof Sent>>().toEqualTypeOf<'sent'>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof Wire>>().toEqualTypeOf<string>();
});

test('jsonSchemaOf knows its options', () => {
  jsonSchemaOf(HTTPStatus, { target: 'openapi-3.0', label: (status) => status.description });
  // @ts-expect-error no such target
  jsonSchemaOf(Pri, { target: 'swagger' });
});

test('isOneOf narrows both branches', () => {
  const status = Status('draft');
  if (isOneOf(status, Status.DRAFT, Status.SENT)) {
    expectTypeOf(status).toEqualTypeOf<typeof Status.DRAFT | typeof Status.SENT>();
  } else expectTypeOf(status).toEqualTypeOf<typeof Status.VOID>();
  const found = openEnum(Status).get('x');
  if (isOneOf(found, Status.DRAFT, Status.SENT))
    expectTypeOf(found.value).toEqualTypeOf<'draft' | 'sent'>();
  else expectTypeOf(found?.name).toEqualTypeOf<'VOID' | null | undefined>();
  const code = HTTPStatus(200);
  if (isOneOf(code, HTTPStatus.OK, HTTPStatus.GONE))
    expectTypeOf(code.value).toEqualTypeOf<200 | 410>();
  else expectTypeOf(code).toEqualTypeOf<HTTPStatus>();
  isOneOf(Status.DRAFT, Status.DRAFT, Status.SENT);
});

test('isOneOf does not narrow by what it cannot be sure of', () => {
  const status = Status('draft');
  if (!isOneOf(status, Status('sent'))) expectTypeOf(status).toEqualTypeOf<Status>();
  if (!isOneOf(status, ...Status)) expectTypeOf(status).toEqualTypeOf<Status>();
  if (!isOneOf(status, Status.VOID, Status('sent'))) expectTypeOf(status).toEqualTypeOf<Status>();
  const perm = Perm(3);
  if (!isOneOf(perm, Perm.all)) expectTypeOf(perm).toEqualTypeOf<MemberOf<typeof Perm>>();
  const code = 200 as number;
  if (isOneOf(code, HTTPStatus.OK)) expectTypeOf(code).toBeNumber();
  const either = status as Status | typeof Order.DRAFT;
  if (isOneOf(either, Status.DRAFT))
    expectTypeOf(either).toEqualTypeOf<Status | typeof Order.DRAFT>();
});

test('isOneOf takes members that the value could be', () => {
  const status = Status('draft');
  // @ts-expect-error of another enum
  isOneOf(status, Order.DRAFT);
  // @ts-expect-error a name
  isOneOf(status, 'DRAFT');
  // @ts-expect-error text is no status
  isOneOf('200' as string, HTTPStatus.OK);
});

test('ensureMember is typed as extendEnum is', () => {
  expectTypeOf(ensureMember(HTTPStatus, 'LATE', 573, 'Late').value).toEqualTypeOf<573>();
  // @ts-expect-error no phrase
  ensureMember(HTTPStatus, 'LATE', 573);
});
