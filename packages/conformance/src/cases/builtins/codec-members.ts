import { own, type Topic } from '../../case.ts';
import { stored } from './codec-text.ts';

const BOTH = [{ by: 'value' }, { by: 'name' }];

export const codecMemberCases: Topic = [
  own('the codec stores a member by value, or by name', ({ Enum, createCodec }, expect) => {
    const Color = Enum('Color', { RED: 1, CRIMSON: 1 });
    const byValue = stored('{"$":"member","type":"Paint","value":1}');
    const byName = stored('{"$":"member","type":"Paint","name":"RED"}');
    expect.same(createCodec({ Paint: Color }).stringify(Color.CRIMSON), byValue);
    expect.same(createCodec({ Paint: Color }, { by: 'name' }).stringify(Color.CRIMSON), byName);
    for (const options of BOTH) {
      const { parse } = createCodec({ Paint: Color }, options);
      expect.equal([parse(byValue), parse(byName)], [Color.RED, Color.RED]);
    }
  }),

  own('members of any value come back as themselves', (api, expect) => {
    const { Enum, IntEnum, StrEnum, createCodec, extendEnum } = api;
    const Level = IntEnum('Level', { LOW: 0, HUGE: 2n ** 70n });
    const Mode = StrEnum('Mode', { READ: 'r' });
    const Odd = Enum('Odd', { PAIR: [1, [2]], DAY: new Date(0), SET: new Set([1]), NIL: null });
    for (const options of BOTH) {
      const { stringify, parse } = createCodec({ Level, Mode, Odd }, options);
      extendEnum(Odd, `LATE_${options.by}`, { $: options.by, mode: Mode.READ });
      const data = { all: [...Level, ...Odd], keyed: new Map([[Mode.READ, new Set(Level)]]) };
      expect.equal(parse(stringify(data)), data);
    }
  }),

  own('a member that is a date or an array stays a member', (api, expect) => {
    const { Enum, createCodec, mixin } = api;
    const Day = mixin(Date, Enum).define('Day', { EPOCH: 0 });
    const Pair = mixin(Array, Enum).define('Pair', { UP: [0, 1] });
    for (const options of BOTH) {
      const { stringify, parse } = createCodec({ Day, Pair }, options);
      expect.same(parse(stringify(Day.EPOCH)), Day.EPOCH);
      expect.same(parse(stringify(Pair.UP)), Pair.UP);
    }
  }),

  own("members named as an enum's statics do not hinder the codec", (api, expect) => {
    const Word = api.Enum('Word', 'name get members has fromName');
    const all = [Word(1), Word(2), Word(3), Word(4), Word(5)];
    for (const options of BOTH) {
      const { stringify, parse } = api.createCodec({ Word }, options);
      expect.equal(parse(stringify(all)), all);
    }
    expect.throws(() => api.createCodec({}).stringify(all), TypeError, /the type 'Word' is not/);
  }),

  own('a member that its value does not find is stored by name', (api, expect) => {
    const Card = api.NoAliasEnum('Card', { JACK: 10, QUEEN: 10 });
    const { stringify, parse } = api.createCodec({ Card });
    expect.same(stringify(Card.QUEEN), stored('{"$":"member","type":"Card","name":"QUEEN"}'));
    expect.equal(parse(stringify([...Card])), [Card.JACK, Card.QUEEN]);
    const changing = { n: 1 };
    const Box = api.Enum('Box', { A: changing, B: { n: 2 } });
    changing.n = 2;
    expect.match(api.createCodec({ Box }).stringify(Box.A), '"name":"A"');
  }),

  own('a member whose value cannot be stored needs its name', ({ Enum, createCodec }, expect) => {
    const Rule = Enum('Rule', { WORD: /\w+/ });
    const reason = "a value of type 'RegExp' cannot be stored; convert it to plain data";
    const message = `cannot write data[0].value: ${reason} (or store members with { by: 'name' })`;
    expect.throws(() => createCodec({ Rule }).stringify([Rule.WORD]), TypeError, message);
    const { stringify, parse } = createCodec({ Rule }, { by: 'name' });
    expect.same(parse(stringify(Rule.WORD)), Rule.WORD);
  }),

  own(
    'stored members outlive a renumbering or a rename',
    ({ Enum, aliasOf, createCodec }, expect) => {
      const Old = Enum('Color', { RED: 1, GREEN: 2 });
      const New = Enum('Colour', { LIME: 1, SCARLET: 2, RED: aliasOf('SCARLET') });
      const codec = createCodec({ Colour: New, Color: New });
      const reopen = (by: string) =>
        codec.parse(createCodec({ Color: Old }, { by }).stringify(Old.RED));
      expect.same(reopen('name'), New.SCARLET);
      expect.same(reopen('value'), New.LIME);
      expect.match(codec.stringify(New.LIME), '"type":"Colour"');
    },
  ),

  own('a vanished member is an error, unless a hook finds it', (api, expect) => {
    const { Enum, createCodec, ValueError } = api;
    const member = (field: string) => stored(`[{"$":"member","type":"Color",${field}}]`);
    const { parse } = createCodec({ Color: Enum('Color', { RED: 1 }) });
    const noValue = 'cannot read data[0]: 9 is not a valid Color';
    const error = expect.throws(() => parse(member('"value":9')), ValueError, noValue);
    expect.same(error.cause.message, '9 is not a valid Color');
    const noName = "cannot read data[0]: Color has no member named 'toString'";
    expect.throws(() => parse(member('"name":"toString"')), ValueError, noName);
    expect.throws(
      () => parse(member('"value":{"$":0}')),
      ValueError,
      /^cannot read data\[0\]\.value: /,
    );
    const Color = Enum('Color', { OTHER: 0 }, { missing: () => Color.OTHER });
    expect.equal(createCodec({ Color }).parse(member('"value":9')), [Color.OTHER]);
  }),

  own(
    'a map whose keys have become one is an error',
    ({ Enum, createCodec, ValueError }, expect) => {
      const Old = Enum('Size', { BIG: 1, LARGE: 2 });
      const text = createCodec({ Size: Old }, { by: 'name' }).stringify(
        new Map([
          [Old.BIG, 1],
          [Old.LARGE, 2],
        ]),
      );
      const { parse } = createCodec({ Size: Enum('Size', { BIG: 1, LARGE: 1 }) });
      expect.throws(
        () => parse(text),
        ValueError,
        'cannot read data: the map holds the key <Size.BIG: 1> twice',
      );
    },
  ),

  own(
    'the codec knows only the types that it was given',
    ({ Enum, createCodec, ValueError }, expect) => {
      const Color = Enum('Color', { RED: 1 });
      const Twin = Enum('Color', { RED: 1 });
      const { stringify, parse } = createCodec({ Color });
      expect.same(stringify(Color), stored('{"$":"type","type":"Color"}'));
      expect.same(parse(stringify(Color)), Color);
      const reason = (key: string) =>
        `the type '${key}' is not registered; add it to those given to createCodec`;
      for (const value of [Twin, Twin.RED]) {
        expect.throws(() => stringify(value), TypeError, `cannot write data: ${reason('Color')}`);
      }
      const text = stored('{"$":"type","type":"constructor"}');
      expect.throws(() => parse(text), ValueError, `cannot read data: ${reason('constructor')}`);
      const copy = 'cannot write data: it is a copy of a member of Color, not the member';
      expect.throws(() => stringify(Object.create(Color.RED)), TypeError, copy);
    },
  ),

  own('a member may stand at the nesting limit', ({ Enum, createCodec, ValueError }, expect) => {
    const Color = Enum('Color', { RED: 1n });
    const Theme = Enum('Theme', { WARM: Color.RED });
    const { stringify, parse } = createCodec({ Color, Theme });
    const nest = (leaf: unknown) => Array.from({ length: 1000 }).reduce((inner) => [inner], leaf);
    expect.same(parse(stringify(nest(Color.RED))).flat(1000)[0], Color.RED);
    expect.throws(() => stringify(nest(Theme.WARM)), ValueError, /limit of 1,000 levels$/);
    const chain = `${'{"$":"member","type":"Color","value":'.repeat(1002)}1${'}'.repeat(1002)}`;
    expect.throws(() => parse(stored(chain)), ValueError, /limit of 1,000 levels$/);
  }),
];
