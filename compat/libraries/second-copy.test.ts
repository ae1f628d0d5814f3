import { Enum, toPlain } from '@pyenum/enum-core';
import { serialize } from 'bson';
import { buildSync } from 'esbuild';
import lodash from 'lodash';
import { prepareValue } from 'pg/lib/utils.js';
import { expect, test } from 'vitest';
import { Mode } from './fixtures/members.js';

// A bundle holds a copy of every package, as a library that pins its own versions does.
const contents = "export * from './fixtures/members.js'; export * from '@pyenum/http-status';";
const stdin = { contents, resolveDir: import.meta.dirname };
const [bundle] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
const other = await import(
  `data:text/javascript;base64,${Buffer.from(bundle.text).toString('base64')}`
);

test("toPlain and the drivers' hooks know the members and tuples of another copy", () => {
  expect(other.Mode.FAST).not.toBeInstanceOf(Mode);
  expect(other.Color.RED).not.toBeInstanceOf(Enum);
  const { A } = Enum('Holder', { A: other.Point(other.Mode.FAST, other.Perm(3)) });
  expect(toPlain(A)).toStrictEqual(['fast', 3]);
  expect(prepareValue(A)).toBe('{"fast","3"}');
  expect(serialize({ A })).toEqual(serialize({ A: ['fast', 3] }));
});

test("lodash's cloneDeep keeps the members of another copy", () => {
  for (const member of [other.Color.RED, other.Perm(3), other.HTTPStatus.OK]) {
    expect(lodash.cloneDeep([member])[0]).toBe(member);
  }
});
