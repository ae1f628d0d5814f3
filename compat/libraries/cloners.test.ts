import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { isMember } from '@pyenum/enum-core';
import { field, NamedTuple } from '@pyenum/named-tuple';
import * as toolkit from 'es-toolkit';
import * as compat from 'es-toolkit/compat';
import { klona } from 'klona';
import { klona as klonaFull } from 'klona/full';
import { klona as klonaJson } from 'klona/json';
import { klona as klonaLite } from 'klona/lite';
import lodash from 'lodash';
import * as R from 'ramda';
import rfdc from 'rfdc';
import { describe, expect, test } from 'vitest';

const everyMember = createRequire(import.meta.url)('./fixtures/every-member.cjs');
const [members, twins] = [everyMember(), everyMember()];
const KINDS = Object.keys(members);
const MIXINS = KINDS.filter((kind) => kind.startsWith('mixin'));
const ARRAYS = ['mixin(Array)', 'mixin(Uint8Array)'];
const except = (list, ...kinds) => list.filter((kind) => !kinds.includes(kind));

const inside = (clone) => (member) => clone({ list: [{ member }] }).list[0].member;
const merging = (merge) => inside((data) => merge({}, data));

/** The kinds whose members come back as other objects, none of which passes for a member. */
function lostBy(clone) {
  return KINDS.filter((kind) => {
    const [member] = members[kind];
    const type = member.constructor;
    const copy = clone(member);
    if (copy === member) return false;
    expect([isMember(copy), copy instanceof type], kind).toEqual([false, false]);
    // A copy that equals the value finds the member itself. A NoAliasEnum has no look-up by value.
    if (kind !== 'NoAliasEnum') expect([member, undefined], kind).toContain(type.get(copy));
    expect(inspect(copy), kind).not.toBe(inspect(member));
    return true;
  });
}

function expectOnlyItselfEqual(isEqual, kinds = KINDS) {
  for (const kind of kinds) {
    const [member, other] = members[kind];
    const verdicts = [member, other, twins[kind][0]].map((each) => isEqual([member], [each]));
    expect(verdicts, kind).toEqual([true, false, false]);
  }
}

const Point = NamedTuple('Point', 'x y');

describe('lodash', () => {
  test('cloneDeep and merge keep a member that is inside other data, unless it is an array', () => {
    expect(lostBy(inside(lodash.cloneDeep))).toEqual(['mixin(Array)']);
    expect(lostBy(merging(lodash.merge))).toEqual(ARRAYS);
    expect(inside(lodash.cloneDeep)(members['mixin(Array)'][0])).toStrictEqual([1, 2]);
  });

  test('a member by itself is copied as an empty object, as a function is', () => {
    for (const clone of [lodash.clone, lodash.cloneDeep]) {
      expect(lostBy(clone)).toEqual(KINDS);
      expect([clone(members.Enum[0]), clone(Math.abs)]).toStrictEqual([{}, {}]);
    }
  });

  test('isEqual tells members apart', () => {
    expectOnlyItselfEqual(lodash.isEqual, except(KINDS, ...ARRAYS));
  });

  const One = NamedTuple('One', 'x');
  const Defaults = NamedTuple('Defaults', ['x', ['y', field({ default: 0 })]]);
  const Any = NamedTuple('Any', 'x y', { size: 'variable' });
  const Checked = NamedTuple('Checked', 'text', { review: ([text]) => text.trim() });
  class Vector extends Point {}
  class Passing extends Point {
    constructor(x, y) {
      super(Math.trunc(x), y);
    }
  }
  class Square extends Point {
    constructor(side) {
      super(side * 10, side * 10);
    }
  }

  test.for([
    [Point(1, 2)],
    [Point(1, undefined)],
    [One('a')],
    [One(1)],
    [Defaults(7, 8)],
    [Any(5)],
    [Any(5, 6, 7)],
    [Checked('a')],
    [NamedTuple('None', [])()],
    [Vector.make([3, 4])],
    [new Passing(5, 6)],
  ])('%s is copied with its items and its type', ([tuple]) => {
    for (const copy of [inside(lodash.cloneDeep)(tuple), lodash.clone(tuple)]) {
      expect(copy).not.toBe(tuple);
      expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(tuple));
      expect([...copy]).toStrictEqual([...tuple]);
    }
  });

  test.for([
    [Any(), [0]],
    [new Square(3), [20, 20]],
  ])('%s is made anew from its length, and cloneDeepWith can keep it', ([tuple, items]) => {
    expect([...inside(lodash.cloneDeep)(tuple)]).toEqual(items);
    const keep = (item) => (item instanceof NamedTuple ? item : undefined);
    expect(inside((data) => lodash.cloneDeepWith(data, keep))(tuple)).toBe(tuple);
  });

  test('the copy of a tuple is deep', () => {
    const tuple = Point(Point([1], members.Enum[0]), 2);
    const copy = lodash.cloneDeep(tuple);
    expect(copy).toStrictEqual(tuple);
    expect(copy.x.x).not.toBe(tuple.x.x);
    expect(copy.x.y).toBe(members.Enum[0]);
  });
});

describe('es-toolkit', () => {
  test('cloneDeep keeps a member, unless it is of a built-in class', () => {
    for (const clone of [toolkit.cloneDeep, inside(toolkit.cloneDeep)]) {
      expect(lostBy(clone)).toEqual(MIXINS);
    }
    expect(lostBy(compat.cloneDeep)).toEqual(except(MIXINS, 'mixin(Number)', 'mixin(String)'));
  });

  test('cloneDeepWith can keep those too', () => {
    const keep = (value) => (isMember(value) ? value : undefined);
    expect(lostBy(inside((data) => toolkit.cloneDeepWith(data, keep)))).toEqual([]);
  });

  test('merge keeps a member, unless it is an array', () => {
    expect(lostBy(merging(toolkit.merge))).toEqual(['mixin(Array)']);
    expect(lostBy(merging(compat.merge))).toEqual(ARRAYS);
  });

  test('clone of a member by itself gives no member', () => {
    expect(lostBy(toolkit.clone)).toEqual(except(KINDS, 'mixin(Date)', 'mixin(Map)', 'mixin(Set)'));
    expect(lostBy(compat.clone)).toEqual(KINDS);
  });

  test('isEqual tells members apart', () => expectOnlyItselfEqual(toolkit.isEqual));
});

test('klona', () => {
  for (const clone of [klona, klonaFull, klonaLite]) {
    expect([lostBy(clone), lostBy(inside(clone))]).toEqual([[], []]);
  }
  expect(lostBy(inside(klonaJson))).toEqual(['mixin(Array)']);
});

test('Ramda', () => {
  expect([lostBy(R.clone), lostBy(inside(R.clone))]).toEqual([[], []]);
  expect(lostBy(merging(R.mergeDeepRight))).toEqual([]);
  // It asks a member's own `equals`, by which an `IntEnum` member equals any with its value.
  expectOnlyItselfEqual(R.equals, ['Enum', 'NoAliasEnum', 'single flags', 'combinations']);
});

describe('rfdc', () => {
  test('it has no hook, and gives plain data', () => {
    expect(lostBy(inside(rfdc()))).toEqual(KINDS);
    expect(rfdc()(members.Enum[0])).toStrictEqual({ name: 'A', value: 1 });
  });

  test('a handler for each enum keeps its members', () => {
    const constructorHandlers = KINDS.map((kind) => [members[kind][0].constructor, (m) => m]);
    expect(lostBy(inside(rfdc({ constructorHandlers })))).toEqual([]);
  });
});

test('the other cloners give the items of a tuple, in a plain array', () => {
  const cloners = [toolkit.cloneDeep, compat.cloneDeep, klona, klonaFull, R.clone, rfdc()];
  for (const clone of [...cloners, (data) => lodash.merge({}, data)]) {
    expect(inside(clone)(Point(1, 2))).toStrictEqual([1, 2]);
  }
});
