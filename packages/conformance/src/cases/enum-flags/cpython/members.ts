import { portEach } from '../../../matrix.ts';
import { both, int } from './classes.ts';

export const memberCases = [
  portEach(
    both,
    'test_bool',
    { differs: 'Every object is truthy, so `isEmpty` tells an empty flag' },
    (_api, expect, { Perm, Open }) => {
      for (const flag of Perm) expect.false(flag.isEmpty);
      for (const flag of Open.members.values()) expect.same(flag.isEmpty, flag.value === 0);
    },
  ),
  portEach(both, 'test_iter', (_api, expect, { Color, Open }) => {
    expect.equal([...Color], [Color.RED, Color.GREEN, Color.BLUE]);
    expect.equal([...Open], [Open.WO, Open.RW, Open.CE]);
  }),
  portEach(both, 'test_contains_tf', (_api, expect, { Color, Open, isInt }) => {
    const [color, open] = isInt ? ['GREEN', 'RW'] : ['BLACK', 'RO'];
    expect.equal([Color.has(Color[color]), Open.has(Open[open])], [true, true]);
    expect.equal([Color.has(color), Open.has(open)], [false, false]);
    for (const value of [1, 2]) expect.equal([Color.has(value), Open.has(value)], [true, true]);
    if (!isInt) expect.equal([Open.has(Color.BLACK), Color.has(Open.RO)], [false, false]);
  }),
  portEach(both, 'test_member_iter', (_api, expect, { Color }) => {
    const { RED, GREEN, BLUE } = Color;
    expect.equal([...Color.BLACK], []);
    expect.equal([...Color.PURPLE], [RED, BLUE]);
    expect.equal([[...BLUE], [...GREEN]], [[BLUE], [GREEN]]);
    expect.equal([...Color.WHITE], [RED, GREEN, BLUE]);
    expect.equal([...Color.WHITE], [RED, GREEN, BLUE], 'a second time');
  }),
  portEach(both, 'test_member_length', (_api, expect, { Color }) => {
    const { BLACK, GREEN, PURPLE, BLANCO } = Color;
    expect.equal([BLACK.size, GREEN.size, PURPLE.size, BLANCO.size], [0, 1, 2, 3]);
  }),
  portEach(both, 'test_aliases', (_api, expect, { Color, Open }) => {
    expect.equal([Color(1).name, Color.fromName('ROJO').name], ['RED', 'RED']);
    expect.equal([Color(7).name, Color.fromName('BLANCO').name], ['WHITE', 'WHITE']);
    expect.same(Color.BLANCO, Color.WHITE);
    expect.same(Open.fromName('AC'), Open.AC);
  }),
  portEach(
    [int],
    'test_type',
    { omits: 'The private _member_type_' },
    (_api, expect, { Perm, Open }) => {
      for (const Type of [Perm, Open]) {
        for (const flag of Type) {
          expect.equal([flag instanceof Type, flag.equals(flag.value)], [true, true]);
        }
        const three = Type(1).or(Type(2));
        expect.equal([three instanceof Type, three.equals(3)], [true, true]);
      }
    },
  ),
  portEach(
    both,
    'test_unique_composite',
    { differs: 'Threads share no objects, so eight tasks take turns' },
    async (_api, expect, { Kind }) => {
      const Byte = Kind('Byte', 'one two three four five six seven eight');
      const seen = new Set();
      const cycle = async () => {
        for (let value = 0; value < 256; value++) seen.add(await Byte(value));
      };
      await Promise.all(Array.from({ length: 8 }, cycle));
      expect.same(seen.size, 256);
    },
  ),
  portEach(both, 'test_multiple_mixin', ({ mixin }, expect, { Kind, isInt }) => {
    class Everything {
      declare static [Symbol.iterator]: () => Iterator<{ or(other: unknown): never }>;
      static get ALL() {
        // biome-ignore lint/complexity/noThisInStatic: it is read from the flag that inherits it
        return [...this].reduce((all, flag) => all.or(flag));
      }
      readonly counted = true;
    }
    class Lowered {
      declare name: string;
      toString() {
        return this.name.toLowerCase();
      }
    }
    for (const [Base, text] of [
      [mixin(Everything, Kind), isInt ? '4' : 'Color.BLUE'],
      [mixin(Everything, mixin(Lowered, Kind)), 'blue'],
      [mixin(Lowered, mixin(Everything, Kind)), 'blue'],
    ]) {
      const Color = Base('Color', 'RED GREEN BLUE');
      expect.equal([...Color.values, Color.ALL.value], [1, 2, 4, 7]);
      expect.same(String(Color.BLUE), text);
    }
  }),
];
