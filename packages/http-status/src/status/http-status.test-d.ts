import { type AnyEnum, IntEnum, staticsOf } from '@pyenum/enum-core';
import {
  aliasOf,
  extendEnum,
  HTTPStatus,
  type MemberOf,
  mergeEnums,
  StatusCode,
} from '@pyenum/http-status';
import { aws, cloudflare, iis, nginx } from '@pyenum/http-status/vendors';
import { expectTypeOf, test } from 'vitest';

declare function send(code: number): void;
declare function log(status: HTTPStatus): void;

test('a named status is exact', () => {
  expectTypeOf(HTTPStatus.OK.name).toEqualTypeOf<'OK'>();
  expectTypeOf(HTTPStatus.OK.value).toEqualTypeOf<200>();
  expectTypeOf(HTTPStatus.OK.phrase).toEqualTypeOf<string>();
  expectTypeOf(HTTPStatus.OK.allowsBody).toEqualTypeOf<boolean>();
  expectTypeOf(HTTPStatus.UNPROCESSABLE_ENTITY.name).toEqualTypeOf<'UNPROCESSABLE_CONTENT'>();
  expectTypeOf(HTTPStatus.UNPROCESSABLE_ENTITY.value).toEqualTypeOf<422>();
  expectTypeOf(HTTPStatus.toObject().REQUEST_URI_TOO_LONG).toEqualTypeOf<414>();
  // @ts-expect-error misspelt
  HTTPStatus.NOT_FUOND;
  // @ts-expect-error read-only
  HTTPStatus.OK.phrase = 'Fine';
  // @ts-expect-error an enum with members is no base
  HTTPStatus.define('More', {});
});

test('a member is no number, and a StatusCode is', () => {
  expectTypeOf(StatusCode.OK).toEqualTypeOf<200>();
  send(StatusCode.OK);
  send(HTTPStatus.OK.value);
  // @ts-expect-error a member is an object
  send(HTTPStatus.OK);
  // @ts-expect-error so is a look-up
  send(HTTPStatus(200));
  // @ts-expect-error and it is no string
  HTTPStatus.OK satisfies string;
  404 satisfies StatusCode;
  // @ts-expect-error not a standard code
  299 satisfies StatusCode;
});

test('only its own members are an HTTPStatus', () => {
  log(HTTPStatus.OK);
  log(extendEnum(HTTPStatus, 'LATE', 573, 'Late'));
  // @ts-expect-error a raw code
  log(200);
  // @ts-expect-error another enum
  log(IntEnum('Other', { OK: 200 }).OK);
  // @ts-expect-error a copy has its own members
  log(mergeEnums('App', HTTPStatus).OK);
  HTTPStatus satisfies AnyEnum;
});

test('look-ups are open', () => {
  const found = [
    HTTPStatus(200),
    HTTPStatus.nearest(499),
    HTTPStatus.fromPhrase('OK'),
    HTTPStatus.parse('ok'),
    HTTPStatus.fromName('OK'),
    staticsOf(HTTPStatus).nearest(499),
    ...HTTPStatus,
  ];
  expectTypeOf(found).toEqualTypeOf<HTTPStatus[]>();
  const status = HTTPStatus(200);
  expectTypeOf(status.name).toEqualTypeOf<string>();
  expectTypeOf(status.value).toEqualTypeOf<number>();
  expectTypeOf(status === HTTPStatus.OK).toEqualTypeOf<boolean>();
  expectTypeOf(status.match({ OK: () => 'fine' }, (other) => other.phrase)).toEqualTypeOf<string>();
  // @ts-expect-error no fallback
  status.match({ OK: () => 'fine' });
  // @ts-expect-error a misspelt arm
  status.match({ OKAY: () => 'fine' }, () => 'other');
  // @ts-expect-error an alias is never a member's name
  status.match({ UNPROCESSABLE_ENTITY: () => 'bad' }, () => 'other');
  // @ts-expect-error it takes a code
  HTTPStatus.nearest('499');
});

test('an extension is typed', () => {
  const late = extendEnum(HTTPStatus, 'LATE', 573, 'Late', 'It took too long');
  expectTypeOf(late.name).toEqualTypeOf<'LATE'>();
  expectTypeOf(late.value).toEqualTypeOf<573>();
  expectTypeOf(late.isServerError).toEqualTypeOf<boolean>();
  const Wider = extendEnum(HTTPStatus, { LATE: [573, 'Late'], SLOW: aliasOf('LATE') });
  expectTypeOf(Wider.SLOW.value).toEqualTypeOf<573>();
  log(Wider.LATE);
  log(Wider.nearest(573));
  Wider(573).match({ LATE: () => 1 }, () => 2);
  expectTypeOf(HTTPStatus(573) === late).toEqualTypeOf<boolean>();
});

test('a merged copy is typed', () => {
  const App = mergeEnums('App', HTTPStatus, nginx, cloudflare, iis, aws, { LATE: [573, 'Late'] });
  expectTypeOf(App.LATE.value).toEqualTypeOf<573>();
  expectTypeOf(App.CLIENT_CLOSED_REQUEST.value).toEqualTypeOf<499>();
  expectTypeOf(App.OK.phrase).toEqualTypeOf<string>();
  expectTypeOf(App.nearest(499)).toEqualTypeOf<MemberOf<typeof App>>();
  expectTypeOf(App.fromPhrase('Late').value).toEqualTypeOf<number>();
  // @ts-expect-error it is open too
  App(200).match({ OK: () => 1 });
  // @ts-expect-error the shared enum has not changed
  HTTPStatus.LATE;
});

test('an entry is a code, a phrase and perhaps a description', () => {
  // @ts-expect-error no phrase
  extendEnum(HTTPStatus, 'X', 573);
  // @ts-expect-error a code as text
  extendEnum(HTTPStatus, 'X', '573', 'Late');
  // @ts-expect-error the wrong order
  extendEnum(HTTPStatus, { X: ['Late', 573] });
  // @ts-expect-error one too many
  extendEnum(HTTPStatus, { X: [573, 'Late', 'Why', 'More'] });
  // @ts-expect-error no phrase
  mergeEnums('App', HTTPStatus, { X: 573 });
  // @ts-expect-error a description that is no text
  mergeEnums('App', HTTPStatus, { X: [573, 'Late', 1] });
  // @ts-expect-error a copy is checked too
  extendEnum(mergeEnums('App', HTTPStatus), 'X', 573);
});
