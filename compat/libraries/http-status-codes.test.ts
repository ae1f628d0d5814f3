import { HTTPStatus } from '@pyenum/http-status';
import { getReasonPhrase, StatusCodes } from 'http-status-codes';
import { expect, test } from 'vitest';

test('every name and phrase of http-status-codes is read, but the unregistered 419 and 420', () => {
  const codes = Object.entries(StatusCodes).filter(([, code]) => typeof code === 'number');
  const unread = codes.filter(([name, code]) =>
    [name, getReasonPhrase(code)].some((text) => HTTPStatus.tryParse(text)?.value !== code),
  );
  expect(unread.map(([, code]) => code)).toEqual([419, 420]);
});
