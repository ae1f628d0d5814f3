import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const attributeRecipeCases = [
  own('an IntEnum has both a start and an attribute in three ways', ({ IntEnum, repr }, expect) => {
    const words = { LOW: 'forty-two', MID: 'forty-three' };
    let next = 42;
    for (const Dial of [
      IntEnum('Dial', words, { start: 42, init: 'word' }),
      IntEnum('Dial', words, { toValue: () => next++, init: 'word' }),
      IntEnum('Dial', { LOW: [42, words.LOW], MID: [43, words.MID] }, { init: 'value word' }),
    ]) {
      expect.equal(
        [...Dial].map((dial) => [repr(dial), dial.word]),
        [
          ['<Dial.LOW: 42>', 'forty-two'],
          ['<Dial.MID: 43>', 'forty-three'],
        ],
      );
      expect.true(Dial.LOW.equals(42));
    }
  }),
  own('a constructor takes a part of the entry while the value stays whole', ({ Enum }, expect) => {
    class Split extends Enum {
      constructor(value: number) {
        super();
        this.first = value;
      }
    }
    const { LOW } = Split.define('Dial', { LOW: [42, 'forty-two'] });
    expect.equal([LOW.first, LOW.value], [42, [42, 'forty-two']]);
    expect.false(Reflect.set(LOW, 'value', 42));
  }),
  own('a missing hook makes a look-up ignore letter case', ({ Enum, ValueError, repr }, expect) => {
    const Pet = Enum(
      'Pet',
      { REX: 'rex', TOM: 'tom' },
      {
        missing(this: Loose, text: string) {
          return [...this].find((pet) => pet.value === text.toLowerCase());
        },
      },
    );
    for (const text of ['rex', 'Rex', 'REX']) expect.same(repr(Pet(text)), "<Pet.REX: 'rex'>");
    expect.throws(() => Pet('Max'), ValueError, "'Max' is not a valid Pet");
  }),
  own('a value can be the name of its member', ({ Enum, StrEnum, auto, mixin, repr }, expect) => {
    class Named extends Enum {
      static generateNextValue = (name: string) => name;
    }
    expect.same(
      repr([...Named.define('Pole', { NORTH: auto(), SOUTH: auto() })]),
      "[<Pole.NORTH: 'NORTH'>, <Pole.SOUTH: 'SOUTH'>]",
    );
    const Paired = mixin(String, Enum)(
      'Farm',
      ['cow', 'hen'].map((name) => [name, name]),
    );
    for (const { hen } of [Paired, mixin(String, Named)('Farm', 'cow hen')]) {
      expect.equal(
        [String(hen), hen.equals('hen'), hen.name, hen.value],
        ['Farm.hen', true, 'hen', 'hen'],
      );
    }
    expect.same(String(StrEnum('Farm', 'cow hen').hen), 'hen');
  }),
  own('a documented member equals its name in any letter case', ({ Enum, equals }, expect) => {
    class Documented extends Enum {
      static init = 'value doc';
      static generateNextValue = (name: string) => name.toLowerCase();
      equals(other: unknown) {
        return typeof other === 'string' ? other.toLowerCase() === this.value : other === this;
      }
    }
    const { ONCE, MANY } = Documented.define('Arity', { ONCE: 'one value', MANY: 'a list' });
    expect.equal([ONCE.value, ONCE.doc], ['once', 'one value']);
    expect.equal([equals(ONCE, 'Once'), equals(ONCE, MANY)], [true, false]);
  }),
  own('a function is a method unless something wraps it', ({ Enum, KeyError, member }, expect) => {
    const say = () => 'said';
    const Act = Enum('Act', {
      bare: say,
      MARKED: member(say),
      BOXED: [say],
      PROXIED: { call: say },
    });
    expect.throws(() => Act.fromName('bare'), KeyError, "'bare'");
    expect.equal(Act.names, ['MARKED', 'BOXED', 'PROXIED']);
    expect.equal(
      [Act.MARKED.value(), Act.BOXED.value[0](), Act.PROXIED.value.call(), Act.BOXED.bare()],
      ['said', 'said', 'said', 'said'],
    );
  }),
  own('a method stands in for calling a member', ({ Enum, auto }, expect) => {
    const Tag = Enum('Tag', {
      em: auto(),
      wrap(text: string) {
        return `<${this.name}>${text}`;
      },
    } as Loose);
    expect.same(Tag.em.wrap('now'), '<em>now');
  }),
  own('an object as the last argument stands in for keywords', ({ Enum }, expect) => {
    class Moon extends Enum {
      constructor(radius: number, { title }: { title?: string } = {}) {
        super();
        Object.assign(this, { radius, title: title ?? this.name.toLowerCase() });
      }
    }
    const { LUNA, IO } = Moon.define('Moons', { LUNA: [1737, { title: 'The Moon' }], IO: [1822] });
    expect.equal([LUNA.title, LUNA.radius, IO.title], ['The Moon', 1737, 'io']);
  }),
  own('markers choose what in a body is a member', ({ Enum, member, property, skip }, expect) => {
    const Pipe = Enum('Pipe', {
      THIN: 1,
      WIDE: 10,
      count: member((type: Loose) => type.size),
      link: skip(null),
      _note: skip('internal'),
      area: property(({ value }: Loose) => Math.PI * value ** 2),
    });
    expect.same(String(Pipe.count), 'Pipe.count');
    expect.same(Pipe.count.value(Pipe), 3);
    expect.equal([Pipe.link, Pipe._note, Pipe.WIDE.area.toFixed(2)], [null, 'internal', '314.16']);
  }),
];
