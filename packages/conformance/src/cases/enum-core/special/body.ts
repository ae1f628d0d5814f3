import type { Api, Loose } from '../../../api.ts';
import { notApplicable, port } from '../../../case.ts';
import type { Expect } from '../../../expect.ts';

class Cat {}
class Dog {}

const expectInner = (expect: Expect, Inner: Loose) => {
  expect.same(Inner.low.value, 10);
  expect.equal([...Inner], [Inner.low, Inner.high]);
};

const nested = ({ Enum }: Api, wrap = (inner: unknown) => inner) =>
  Enum('Outer', { a: 1, b: 2, Inner: wrap(Enum('Inner', { low: 10, high: 11 })) });

const expectMember = (expect: Expect, Outer: Loose) => {
  expect.true(Outer.Inner instanceof Outer);
  expect.same(Outer.a.value, 1);
  expectInner(expect, Outer.Inner.value);
  expect.equal([...Outer], [Outer.a, Outer.b, Outer.Inner]);
};

export const bodyCases = [
  port('TestSpecial.test_duplicate_name_error', ({ Enum, property }, expect) => {
    const red = ['red', 1];
    for (const pairs of [
      [red, ['green', 2], ['red', 4]],
      [red, ['green', 2], ['red', () => 'red']],
      [['red', property(() => 'redder')], red, ['green', 2]],
    ]) {
      expect.throws(() => Enum('Color', pairs), TypeError, /^'red' already defined/);
    }
  }),
  port('TestSpecial.test_enum_of_types', ({ Enum }, expect) => {
    const Builtin = Enum('Builtin', { i: BigInt, f: Number, s: String });
    expect.equal([Builtin.i.value, Builtin.f.value, Builtin.s.value], [BigInt, Number, String]);
    expect.equal(Enum('Pet', { a: Cat, b: Dog }).values, [Cat, Dog]);
    expect.same(Enum('Lone', { cat: Cat }).cat.value, Cat);
  }),
  port('TestSpecial.test_enum_of_types_with_nonmember', ({ Enum, nonmember }, expect) => {
    const Builtin = Enum('Builtin', { i: BigInt, f: nonmember(Number), s: String });
    expect.equal([Builtin.i.value, Builtin.f, Builtin.s.value], [BigInt, Number, String]);
    const Pet = Enum('Pet', { a: Cat, b: nonmember(Dog) });
    expect.equal([Pet.a.value, Pet.b], [Cat, Dog]);
    expect.same(Enum('Lone', { cat: nonmember(Cat) }).cat, Cat);
  }),
  notApplicable(
    'TestSpecial.test_enum_of_generic_aliases',
    'Generic types are erased, so none can be a value',
  ),
  port(
    'TestSpecial.test_nested_classes_in_enum_are_members',
    { omits: 'The DeprecationWarning of Python 3.12: nothing is deprecated here' },
    (api, expect) => expectMember(expect, nested(api)),
  ),
  port(
    'TestSpecial.test_nested_classes_in_enum_are_not_members',
    { differs: 'A class in the body is a member, since nothing tells where it was written' },
    (api, expect) => expectMember(expect, nested(api)),
  ),
  port('TestSpecial.test_nested_classes_in_enum_with_member', (api, expect) =>
    expectMember(expect, nested(api, api.member)),
  ),
  port('TestSpecial.test_nested_classes_in_enum_with_nonmember', (api, expect) => {
    const Outer = nested(api, api.nonmember);
    expect.true(api.isEnum(Outer.Inner));
    expect.same(Outer.a.value, 1);
    expectInner(expect, Outer.Inner);
    expect.equal([...Outer], [Outer.a, Outer.b]);
  }),
  port('TestSpecial.test_enum_with_value_name', ({ Enum }, expect) => {
    const Field = Enum('Field', { name: 1, value: 2 });
    expect.equal([...Field], [Field.name, Field.value]);
    expect.same(Field.name.constructor, Field);
    expect.equal([Field.name.name, Field.name.value], ['name', 1]);
  }),
  port('TestSpecial.test_reserved_sunder_error', ({ Enum, ValueError }, expect) => {
    expect.throws(
      () => Enum('Bad', { _bad_: 1 }),
      ValueError,
      /^_sunder_ names, such as '_bad_', are reserved/,
    );
  }),
  port('TestSpecial.test_exclude_methods', ({ Enum }, expect) => {
    const Word = Enum('Word', {
      near: 'this',
      far: 'that',
      deny() {
        return `no, not ${this.value}`;
      },
    } as Loose);
    expect.false(Word.deny instanceof Word);
    expect.equal(Word.names, ['near', 'far']);
    expect.same(Word.far.deny(), 'no, not that');
  }),
  port(
    'TestSpecial.test_dir_with_custom_dunders',
    {
      omits:
        '__init__, since every prototype has a constructor. The others are keys of the prototype',
    },
    ({ Enum }, expect) => {
      const custom = { repr: () => 'r', toString: () => 's', format: () => 'f' };
      const listed = (type: Loose) =>
        Object.keys(custom).filter((key) => Object.hasOwn(type.prototype, key));
      expect.equal(listed(Enum('Plain', {})), []);
      expect.equal(listed(Enum('Custom', custom)), ['repr', 'toString', 'format']);
    },
  ),
  port(
    'TestSpecial.test_private_variable_is_normal_attribute',
    { differs: 'JavaScript mangles no names, so these are members unless marked nonmember' },
    ({ Enum, nonmember }, expect) => {
      const Crew = Enum('Crew', { __cook: 'Ann', __mate_: 'Bo', __guest: nonmember('Cy') });
      expect.equal(Crew.toObject(), { __cook: 'Ann', __mate_: 'Bo' });
      expect.same(Crew.__guest, 'Cy');
    },
  ),
  port(
    'TestSpecial.test_member_from_member_access',
    { differs: 'A member is not a property of the other members: go through its constructor' },
    ({ Enum }, expect) => {
      const Vote = Enum('Vote', { YES: 1, NO: 0, name: 3 });
      expect.same(Vote.YES.NO, undefined);
      expect.same(Vote.YES.constructor.NO, Vote.NO);
      expect.same(Vote.fromName('name'), Vote.name);
      expect.same(Vote.name.name, 'name');
    },
  ),
  port('TestSpecial.test_dynamic_members_with_static_methods', ({ Enum }, expect) => {
    const moods = { PET_CAT: 'aloof', WILD_FOX: 'sly', PET_HORSE: 'big' };
    const pets = Object.entries(moods).filter(([name]) => name.startsWith('PET_'));
    function upper(this: Loose) {
      return this.value.toUpperCase();
    }
    const Pet = Enum('Pet', { ...Object.fromEntries(pets), upper });
    expect.equal([...Pet], [Pet.PET_CAT, Pet.PET_HORSE]);
    expect.same(Pet.PET_CAT.value, 'aloof');
    expect.same(Pet.PET_HORSE.upper(), 'BIG');
    expect.throws(
      () => Enum('Twice', [...pets, ['PET_CAT', 'small'], ['upper', upper]]),
      TypeError,
      "'PET_CAT' already defined as 'aloof'",
    );
  }),
];
