import type { Loose } from '../../../api.ts';
import type { Expect } from '../../../expect.ts';

/** Checks that a member is there by every way in. */
export function expectAdded(expect: Expect, type: Loose, name: string, value: unknown): void {
  const member = type[name];
  expect.equal([member.name, member.value], [name, value]);
  expect.true(type.has(member), name);
  expect.true(member instanceof type, name);
  expect.same(type(value), member, name);
  expect.same(type.fromName(name), member, name);
}
