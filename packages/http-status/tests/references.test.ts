import { METHODS, STATUS_CODES } from 'node:http';
import { HTTPMethod, HTTPStatus, repr, StatusCode } from '@pyenum/http-status';
import { loadPyodide } from 'pyodide';
import { expect, test } from 'vitest';

const DUMP = `
import json, sys
from http import HTTPMethod, HTTPStatus

classes = 'informational success redirection client_error server_error'.split()
json.dumps({
    'version': sys.version_info[:2],
    'statuses': [
        [key, s.name, s.value, s.phrase, repr(s), str(s), [getattr(s, 'is_' + c) for c in classes]]
        for key, s in HTTPStatus.__members__.items()
    ],
    'methods': [[key, m.value, repr(m), str(m)] for key, m in HTTPMethod.__members__.items()],
})
`;

const python = JSON.parse((await loadPyodide()).runPython(DUMP));

test('the statuses are those of CPython 3.14, in its order', () => {
  const statuses = [...HTTPStatus.members].map(([key, s]) => [
    ...[key, s.name, s.value, s.phrase, repr(s), String(s)],
    [s.isInformational, s.isSuccess, s.isRedirection, s.isClientError, s.isServerError],
  ]);
  expect(python.version).toEqual([3, 14]);
  expect(statuses).toEqual(python.statuses);
  expect(Object.entries(StatusCode)).toEqual(python.statuses.map(([key, , code]) => [key, code]));
});

test('the methods are those of CPython 3.14, and Node knows them', () => {
  const methods = [...HTTPMethod.members].map(([key, m]) => [key, m.value, repr(m), String(m)]);
  expect(methods).toEqual(python.methods);
  expect(METHODS).toEqual(expect.arrayContaining(HTTPMethod.values));
});

test("every status line of Node's is read, but the unregistered 509", () => {
  const unread = Object.entries(STATUS_CODES).filter(
    ([code, phrase]) => HTTPStatus.tryParse(`${code} ${phrase}`)?.value !== Number(code),
  );
  expect(unread).toEqual([['509', 'Bandwidth Limit Exceeded']]);
  expect(HTTPStatus.values.filter((code) => !STATUS_CODES[code])).toEqual([]);
});
