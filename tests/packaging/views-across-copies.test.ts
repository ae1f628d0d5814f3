import { createRequire } from 'node:module';
import * as ours from '@pyenum/enum-core';
import { expect, test } from 'vitest';

// The CommonJS build is a second copy, as a second installation would be.
const theirs = createRequire(import.meta.url)('../../packages/enum-core/dist/index.cjs');

const theirStatus = () => theirs.StrEnum('Status', 'DRAFT SENT VOID');

test('they are two copies', () => {
  expect(theirs.subset).not.toBe(ours.subset);
});

test("a view of the other's enum follows the other's extension", () => {
  const Status = theirStatus();
  const Wire = ours.openEnum(ours.except(Status, 'VOID'));
  const kept = Wire('paused');
  expect([theirs.isMember(kept), theirs.repr(kept)]).toEqual([true, "<Status: 'paused'>"]);
  expect(Status.has(kept)).toBe(false);
  const paused = theirs.extendEnum(Status, 'PAUSED');
  for (const found of [Wire(kept), Wire.PAUSED, ours.ensureMember(Status, 'PAUSED')]) {
    expect(found).toBe(paused);
  }
});

test("each takes the other's views", () => {
  const Status = theirStatus();
  const Wire = theirs.openEnum(Status);
  const Some = ours.except(Wire, 'VOID');
  expect(Some('paused')).toBe(Wire('paused'));
  expect(ours.openEnum(Status)(Wire('paused')).value).toBe('paused');
  expect(theirs.choices(Some).map(({ value }) => value)).toEqual(['draft', 'sent']);
  expect(theirs.mergeEnums('Copy', Some).names).toEqual(['DRAFT', 'SENT']);
  expect(ours.textSchema(Wire)['~standard'].validate('Sent').value).toBe(Status.SENT);
  expect(ours.jsonSchemaOf(Wire)).toEqual(theirs.jsonSchemaOf(Wire));
});

test('a view follows an enum whose registry is from before there were followers', () => {
  const Status = theirStatus();
  const seen = [];
  Object.assign(Status[Symbol.for('pyenum.registry.1')], {
    followers: undefined,
    hooks: { commit: (names) => seen.push(...names) },
  });
  const Some = ours.except(Status, 'VOID');
  theirs.extendEnum(Status, 'PAID', 'paid');
  expect([Some.names, seen]).toEqual([['DRAFT', 'SENT', 'PAID'], ['PAID']]);
});
