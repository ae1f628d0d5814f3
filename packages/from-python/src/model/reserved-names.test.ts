import { Enum, mixin, OrderedEnum, StrEnum } from '@pyenum/enum-core';
import { IntFlag } from '@pyenum/enum-flags';
import { NamedConstant } from '@pyenum/named-constant';
import { expect, test } from 'vitest';
import { isTakenOnEnums, isTakenOnMembers } from './reserved-names.ts';

/** The names on an object and its prototypes that a public attribute in Python could have. */
function namesOn(object) {
  if (!object) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => /^[a-z]\w*$/.test(name));
  return [...own, ...namesOn(Object.getPrototypeOf(object))];
}

const KINDS = { Enum, StrEnum, OrderedEnum, IntFlag, FloatEnum: mixin(Number, Enum) };

test.for(Object.entries(KINDS))('no attribute can hide what %s has', ([kind, define]) => {
  const type = define('Sample', 'A');
  expect(namesOn(type.A).filter((name) => !isTakenOnMembers(name, kind))).toEqual([]);
  expect(namesOn(type).filter((name) => !isTakenOnEnums(name, kind))).toEqual([]);
});

test('no attribute can hide what a group of constants has', () => {
  const names = namesOn(NamedConstant('Sample', { A: 1 }));
  expect(names.filter((name) => !isTakenOnEnums(name, 'NamedConstant'))).toEqual([]);
});
