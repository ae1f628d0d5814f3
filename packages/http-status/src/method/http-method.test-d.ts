import { extendEnum, HTTPMethod, HTTPStatus, mergeEnums } from '@pyenum/http-status';
import { expectTypeOf, test } from 'vitest';

test('a named method is exact, and is no string', () => {
  expectTypeOf(HTTPMethod.GET.value).toEqualTypeOf<'GET'>();
  expectTypeOf(HTTPMethod.GET.isSafe).toEqualTypeOf<boolean>();
  HTTPMethod.GET satisfies HTTPMethod;
  // @ts-expect-error a member is an object
  HTTPMethod.GET satisfies string;
  // @ts-expect-error another enum
  HTTPStatus.OK satisfies HTTPMethod;
  // @ts-expect-error only statuses have it
  HTTPMethod.nearest;
});

test('look-ups are open', () => {
  const method = HTTPMethod.parse('get');
  expectTypeOf(method.value).toEqualTypeOf<string>();
  expectTypeOf(method.match({ GET: () => true }, (other) => other.isSafe)).toEqualTypeOf<boolean>();
  const arm = () => 1;
  // @ts-expect-error even all nine need a fallback
  method.match({
    CONNECT: arm,
    DELETE: arm,
    GET: arm,
    HEAD: arm,
    OPTIONS: arm,
    PATCH: arm,
    POST: arm,
    PUT: arm,
    TRACE: arm,
  });
});

test('an entry is a value, a description and perhaps traits', () => {
  const query = extendEnum(HTTPMethod, 'QUERY', 'QUERY', 'Searches', { isSafe: true });
  expectTypeOf(query.value).toEqualTypeOf<'QUERY'>();
  query satisfies HTTPMethod;
  const App = mergeEnums('App', HTTPMethod, { PURGE: ['PURGE', 'Empties a cache'] });
  expectTypeOf(App.PURGE.isIdempotent).toEqualTypeOf<boolean>();
  // @ts-expect-error no description
  extendEnum(HTTPMethod, 'X', 'X');
  // @ts-expect-error an unknown trait
  extendEnum(HTTPMethod, { X: ['X', 'Does it', { safe: true }] });
  // @ts-expect-error a trait is a boolean
  mergeEnums('App', HTTPMethod, { X: ['X', 'Does it', { isSafe: 1 }] });
});
