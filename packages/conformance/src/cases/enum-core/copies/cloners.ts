import type { Api, Loose } from '../../../api.ts';
import { own, type Topic } from '../../../case.ts';

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** The objects that cloners build: with the member's prototype, and its values or its descriptors. */
function copiesOf(member: object): Loose[] {
  const prototype = Object.getPrototypeOf(member);
  return [
    Object.assign(Object.create(prototype), member),
    Object.create(prototype, Object.getOwnPropertyDescriptors(member)),
  ];
}

function someMembers({ Enum, IntEnum, StrEnum, mixin }: Api): Loose[] {
  return [Enum, IntEnum, StrEnum, mixin(Number, Enum)].map((Kind: Loose) => Kind('Thing', 'A').A);
}

export const clonerCases: Topic = [
  own('a member has a tag that no cloner knows', (api, expect) => {
    const { Enum, mixin } = api;
    const mixed = [Date, Array, Map, String].map((Type) => mixin(Type, Enum)('Thing', { A: [] }).A);
    for (const member of [...someMembers(api), ...mixed]) {
      expect.same(tagOf(member), '[object ThingMember]');
    }
    expect.same(tagOf(Enum('Object', 'A').A), '[object ObjectMember]');
    expect.same(tagOf(Enum('Thing', 'A').prototype), '[object Member]');
  }),

  own('a copy of a member is no member', (api, expect) => {
    for (const member of someMembers(api)) {
      for (const copy of copiesOf(member)) {
        expect.false(api.isMember(copy));
        expect.false(copy instanceof member.constructor);
        expect.false(copy instanceof api.Enum);
        expect.notSame(member.constructor.get(copy), copy);
        expect.same(api.repr(copy), `copy of ${api.repr(member)}`);
      }
    }
  }),

  own('the look-up of a copy says that it is one', ({ Enum, ValueError }, expect) => {
    const Color = Enum('Color', 'RED');
    for (const copy of copiesOf(Color.RED)) {
      expect.throws(() => Color(copy), ValueError, 'copy of <Color.RED: 1> is not a valid Color');
      expect.false(Color.has(copy));
      expect.same(String(copy), 'copy of Color.RED');
      expect.same(Color(copy.value), Color.RED);
    }
  }),

  own('a proxy of a member acts as the member', (api, expect) => {
    for (const member of someMembers(api)) {
      const proxy = new Proxy(member, {});
      expect.true(api.isMember(proxy));
      expect.true(proxy instanceof member.constructor);
      expect.true(member.constructor.has(proxy));
      expect.same(api.repr(proxy), api.repr(member));
    }
  }),

  own('a member is one already in its constructor', ({ Enum, isMember }, expect) => {
    class Early extends Enum {
      seen = [isMember(this), String(this)];
    }
    expect.equal((Early as Loose).define('Color', 'RED').RED.seen, [true, 'Color.RED']);
  }),

  own('new with a length begins the copy of a member that is an array', (api, expect) => {
    const Rgb = api.mixin(Array, api.Enum)('Rgb', { RED: [255, 0, 0] });
    const blank = new Rgb.RED.constructor(3);
    expect.equal([blank.constructor.name, blank.length], ['Array', 3]);
    expect.same(Rgb([255, 0, 0]), Rgb.RED);
    expect.throws(() => Rgb(3), api.ValueError, '3 is not a valid Rgb');
  }),
];
