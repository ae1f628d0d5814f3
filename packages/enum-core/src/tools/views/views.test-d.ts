import {
  type AnyEnum,
  aliasOf,
  auto,
  convert,
  Enum,
  ensureMember,
  except,
  exportMembers,
  extendEnum,
  globalEnum,
  IntEnum,
  type MemberOf,
  mergeEnums,
  type NameOf,
  NoAliasEnum,
  nonmember,
  openEnum,
  type Plain,
  StrEnum,
  staticsOf,
  subset,
  type UnknownMember,
  unique,
  type ValueOf,
  verify,
} from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { HTTPStatus } from '@pyenum/http-status';
import { expectTypeOf, test } from 'vitest';

const Status = StrEnum(
  'Status',
  { DRAFT: ['draft', 'Not sent yet'], SENT: ['sent', 'Sent'], VOID: ['void', 'Cancelled'] },
  { init: 'value label' },
);
type Status = MemberOf<typeof Status>;
type Editable = typeof Status.DRAFT | typeof Status.SENT;
const Color = Enum('Color', { RED: 1, GREEN: 2, CRIMSON: aliasOf('RED') });
const Perm = Flag('Perm', { R: auto(), W: auto(), X: 4, RW: aliasOf('R', 'W') });
type Perm = MemberOf<typeof Perm>;

test('a subset has the types of its members alone', () => {
  const Some = subset(Status, 'DRAFT', Status.SENT);
  expectTypeOf(Some('draft')).toEqualTypeOf<Editable>();
  expectTypeOf(Some.tryParse('')).toEqualTypeOf<Editable | undefined>();
  expectTypeOf([...Some]).toEqualTypeOf<Editable[]>();
  expectTypeOf(Some.DRAFT).toEqualTypeOf<typeof Status.DRAFT>();
  expectTypeOf<MemberOf<typeof Some>>().toEqualTypeOf<Editable>();
  expectTypeOf<ValueOf<typeof Some>>().toEqualTypeOf<'draft' | 'sent'>();
  expectTypeOf<NameOf<typeof Some>>().toEqualTypeOf<'DRAFT' | 'SENT'>();
  expectTypeOf(Some.toObject()).toEqualTypeOf<{ DRAFT: 'draft'; SENT: 'sent' }>();
  expectTypeOf(Some).toExtend<AnyEnum>();
  // @ts-expect-error it is left out
  Some.VOID;
});

test('except has the others', () => {
  const Some = except(Status, 'VOID');
  expectTypeOf(Some('draft')).toEqualTypeOf<Editable>();
  expectTypeOf(Some.names).toEqualTypeOf<readonly ('DRAFT' | 'SENT')[]>();
  expectTypeOf(except(Some, 'SENT')(1)).toEqualTypeOf<typeof Status.DRAFT>();
  // @ts-expect-error it is left out
  Some.VOID;
  const status = Status('sent');
  if (status instanceof Some) expectTypeOf(status).toEqualTypeOf<Editable>();
});

test('a name must be that of a member', () => {
  // @ts-expect-error misspelt
  subset(Status, 'DRAFT', 'SNET');
  // @ts-expect-error a value
  except(Status, 'void');
  // @ts-expect-error of another enum
  subset(Status, Color.RED);
  // @ts-expect-error already left out
  subset(except(Status, 'VOID'), 'VOID');
  // @ts-expect-error a kind
  subset(Enum, 'A');
});

test("a subset's match needs only its arms", () => {
  const status = subset(Status, 'DRAFT', 'SENT')('draft');
  expectTypeOf(status.match({ DRAFT: (draft) => draft.label, SENT: () => 0 })).toExtend<
    'Not sent yet' | number
  >();
  // @ts-expect-error SENT is missing
  status.match({ DRAFT: () => 1 });
  const redirect = subset(HTTPStatus, 'FOUND', 'SEE_OTHER')(302);
  expectTypeOf(redirect.value).toEqualTypeOf<302 | 303>();
  redirect.match({ FOUND: (found) => found.phrase, SEE_OTHER: () => '' });
  // @ts-expect-error any status may have been added
  except(HTTPStatus, 'OK')(302).match({ FOUND: () => 1 });
});

test('an alias goes with its member', () => {
  expectTypeOf(subset(Color, 'CRIMSON').RED).toEqualTypeOf<typeof Color.RED>();
  expectTypeOf(except(Color, 'CRIMSON').toObject()).toEqualTypeOf<{ GREEN: 2 }>();
  const Twins = Enum('Twins', { A: 1, B: 1, C: 2 });
  expectTypeOf(except(Twins, 'B')(2)).toEqualTypeOf<typeof Twins.C>();
});

test('names that the compiler cannot see rule nothing out', () => {
  const names: NameOf<typeof Status>[] = [];
  for (const Some of [
    except(Status, ...names),
    subset(Status, ...names),
    except(Status, Status('')),
  ]) {
    expectTypeOf(Some('draft')).toEqualTypeOf<Status>();
    expectTypeOf(Some.VOID).toEqualTypeOf<typeof Status.VOID | undefined>();
  }
  const Loose = Enum('Loose', ['A'] as string[]);
  expectTypeOf(except(Loose, 'A')(1)).toEqualTypeOf<MemberOf<typeof Loose>>();
  expectTypeOf(subset(Loose, 'A').size).toExtend<number>();
  const Signals = convert('Signals', { INT: 2, TERM: 15 } as { INT: number; TERM: number });
  expectTypeOf(except(Signals, 'INT')(15)).toEqualTypeOf<MemberOf<typeof Signals>>();
});

test('statics are hidden, kept and narrowed', () => {
  class Base extends Enum {
    static readonly unit = 'cm';
  }
  const Field = Base.define('Field', { size: 1, other: 2, 404: 3, limit: nonmember(5) });
  expectTypeOf(subset(Field, 'size').size).toEqualTypeOf<typeof Field.size>();
  const Rest = except(Field, 'size', '404');
  expectTypeOf([Rest.size, Rest.limit]).toEqualTypeOf<number[]>();
  expectTypeOf<typeof Rest.unit>().toEqualTypeOf<'cm'>();
  expectTypeOf(staticsOf(Rest).names).toEqualTypeOf<readonly 'other'[]>();
  expectTypeOf(subset(HTTPStatus, 'OK').nearest(200).phrase).toBeString();
});

test('an open enum may give an unknown member', () => {
  const Wire = openEnum(Status);
  const status = Wire('paused');
  expectTypeOf(status.name).toEqualTypeOf<'DRAFT' | 'SENT' | 'VOID' | null>();
  expectTypeOf<Plain<typeof status>>().toEqualTypeOf<string>();
  expectTypeOf(status.label).toEqualTypeOf<Status['label'] | undefined>();
  expectTypeOf([...Wire]).toEqualTypeOf<Status[]>();
  expectTypeOf(openEnum(Wire)('').name).toEqualTypeOf<typeof status.name>();
  if (status.name === null) expectTypeOf(status).toExtend<UnknownMember<string>>();
  else expectTypeOf(status).toEqualTypeOf<Status>();
  if (status instanceof Status) expectTypeOf(status).toEqualTypeOf<Status>();
  // @ts-expect-error it may be unknown
  const _: Status = status;
  expectTypeOf<ValueOf<ReturnType<typeof openEnum<typeof Color>>>>().toEqualTypeOf<number>();
  expectTypeOf(openEnum(IntEnum('Id', { ONE: 1n }))(2).value).toEqualTypeOf<bigint>();
  expectTypeOf(openEnum(HTTPStatus)(587).phrase).toEqualTypeOf<string | undefined>();
});

test("an open enum's match needs a fallback", () => {
  const status = openEnum(Status)('paused');
  const arms = { DRAFT: () => 1, SENT: () => 2, VOID: () => 3 };
  // @ts-expect-error no fallback
  status.match(arms);
  status.match(arms, (other) => expectTypeOf(other.name).toEqualTypeOf<null>());
  // @ts-expect-error a misspelt arm
  status.match({ SNET: () => 1 }, () => 0);
});

test('views of views', () => {
  expectTypeOf(except(openEnum(Status), 'VOID')('').name).toEqualTypeOf<'DRAFT' | 'SENT' | null>();
  expectTypeOf(openEnum(subset(Status, 'SENT'))('').name).toEqualTypeOf<'SENT' | null>();
  expectTypeOf(subset(openEnum(Status), 'SENT')('')).toEqualTypeOf<typeof Status.SENT>();
});

test('what cannot be opened does not compile', () => {
  // @ts-expect-error its values are arrays
  openEnum(Enum('Size', { A4: [210, 297] }));
  // @ts-expect-error it has no look-up by value
  openEnum(NoAliasEnum('Card', { ACE: 1 }));
});

test('a view of a flag gives flags', () => {
  const Safe = subset(Perm, 'R', 'W');
  expectTypeOf([Safe(3), Safe.all, Safe.of('R'), openEnum(Perm)(9)]).toEqualTypeOf<Perm[]>();
  expectTypeOf(Safe.names).toEqualTypeOf<readonly ('R' | 'W')[]>();
  expectTypeOf(Safe.RW).toEqualTypeOf<typeof Perm.RW | undefined>();
  // @ts-expect-error it is left out
  Safe.X;
  expectTypeOf(except(Perm, 'X').R).toEqualTypeOf<typeof Perm.R>();
  expectTypeOf(except(Perm, 'RW').R).toEqualTypeOf<typeof Perm.R | undefined>();
  expectTypeOf(subset(Perm, 'RW').R).toEqualTypeOf<typeof Perm.R | undefined>();
});

test('other functions read a view, and do not change one', () => {
  const Some = except(Status, 'VOID');
  expectTypeOf(exportMembers(Some, {})).toExtend<{ DRAFT: typeof Status.DRAFT }>();
  const Next = mergeEnums('Next', Some, { PAID: ['paid', 'Paid'] });
  expectTypeOf<ValueOf<typeof Next>>().toEqualTypeOf<'draft' | 'sent' | 'paid'>();
  // @ts-expect-error a view
  extendEnum(Some, 'PAID', 'paid', 'Paid');
  // @ts-expect-error a view
  ensureMember(Some, { PAID: ['paid', 'Paid'] });
  // @ts-expect-error a view
  verify(Some);
  // @ts-expect-error a view
  unique(Some);
  // @ts-expect-error a view
  globalEnum(Some, { module: 'billing' });
  const check = <Type extends AnyEnum>(type: Type): Type => verify(type);
  expectTypeOf(check(Status)).toEqualTypeOf<typeof Status>();
});
