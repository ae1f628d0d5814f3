import type { Api } from '../../../api.ts';
import { own } from '../../../case.ts';

const suits = ({ Enum }: Api) => Enum('Suit', { CLUBS: 4, HEARTS: 9, SPADES: 2 });

export const accessExamples = [
  own('a suit has a name, a value, two texts and a type', (api, expect) => {
    const Suit = suits(api);
    const { name, value } = Suit.HEARTS;
    expect.equal([name, value], ['HEARTS', 9]);
    expect.same(`${Suit.HEARTS}`, 'Suit.HEARTS');
    expect.same(api.repr(Suit.HEARTS), '<Suit.HEARTS: 9>');
    expect.same(api.repr(Suit.HEARTS.constructor), "<enum 'Suit'>");
    expect.true(Suit.HEARTS instanceof Suit);
    expect.false(Suit.HEARTS instanceof suits(api));
  }),

  own('suits are listed as defined, whatever their values', (api, expect) => {
    const Suit = suits(api);
    expect.equal([...Suit].map(String), ['Suit.CLUBS', 'Suit.HEARTS', 'Suit.SPADES']);
    expect.equal(Object.keys(Suit), ['CLUBS', 'HEARTS', 'SPADES']);
    expect.same(Suit.size, 3);
  }),

  own('a suit is found by its value or by its name', (api, expect) => {
    const Suit = suits(api);
    expect.same(Suit(9), Suit.HEARTS);
    expect.same(Suit.fromName('SPADES'), Suit.SPADES);
    expect.equal([Suit.has(Suit.CLUBS), Suit.has(9), Suit.has(5)], [true, true, false]);
    expect.throws(() => Suit.fromName('STARS'), api.KeyError, "'STARS'");
    // Python raises AttributeError.
    expect.same(Suit.STARS, undefined);
  }),

  own('suits are keys of a map that compares by content', (api, expect) => {
    const { CLUBS, HEARTS } = suits(api);
    const inks = new Map().set(CLUBS, 'black').set(HEARTS, 'red');
    expect.true(api.equals(inks, new Map().set(HEARTS, 'red').set(CLUBS, 'black')));
    expect.false(api.equals(inks, new Map().set(HEARTS, 'black').set(CLUBS, 'red')));
  }),

  own('a suit equals only itself, and has no order', (api, expect) => {
    const { CLUBS, HEARTS } = suits(api);
    expect.true(HEARTS.equals(HEARTS));
    expect.false(HEARTS.equals(CLUBS));
    expect.false(HEARTS.equals(9));
    expect.throws(() => CLUBS < HEARTS, TypeError, /'<'.* not supported/);
  }),

  own('a stored suit comes back as itself', (api, expect) => {
    const Suit = suits(api);
    // The key does the work of pickle's module and qualified name.
    const { parse, stringify } = api.createCodec({ 'cards.Deck.Suit': Suit });
    expect.same(parse(stringify(Suit.SPADES)), Suit.SPADES);
  }),

  own('the suits take no more members through a subclass', (api, expect) => {
    class More extends suits(api) {}
    expect.throws(
      () => More.define('More', { STARS: 1 }),
      TypeError,
      "<enum 'More'> cannot extend <enum 'Suit'>",
    );
  }),

  own('columns called name and value keep their own name and value', ({ Enum }, expect) => {
    const Column = Enum('Column', { name: 0, value: 1, width: 2 });
    expect.same(Column.name.name, 'name');
    expect.same(Column.value.value, 1);
    // Python finds `Column.width` here.
    expect.same(Column.value.width, undefined);
  }),

  own('a member whose value is zero is truthy', ({ Enum, IntEnum }, expect) => {
    expect.ok(Enum('Level', { GROUND: 0 }).GROUND);
    // This one is false in Python.
    expect.ok(IntEnum('Level', { GROUND: 0 }).GROUND);
  }),
];
