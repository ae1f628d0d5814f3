import { port, type Topic } from '../../case.ts';

const id = (method: string) => `aenum.TestNamedConstant.${method}`;

export const aenumCases: Topic = [
  port(
    id('test_constantness'),
    { differs: "a delete throws the engine's TypeError, and a call only looks up" },
    ({ NamedConstant, AttributeError, ValueError }, expect) => {
      const K = NamedConstant('K', { PI: Math.PI, TAU: 2 * Math.PI });
      expect.throws(
        () => {
          K.PI = 9;
        },
        AttributeError,
        'cannot rebind constant <K.PI>',
      );
      expect.throws(() => delete K.PI, TypeError);
      expect.throws(() => K('PI', 3), ValueError);
      expect.equal([K.PI, K.TAU], [Math.PI, 2 * K.PI]);
      expect.equal([K.has(K.PI), K.has(K.TAU)], [true, true]);
    },
  ),

  port(id('test_duplicates'), ({ NamedConstant }, expect) => {
    const Card = NamedConstant('Card', { ACE: 11, NINE: 9, TEN: 10, JACK: 10, QUEEN: 10 });
    expect.notSame(Card.fromName('TEN'), Card.fromName('JACK'));
    expect.same(Card.TEN, Card.JACK);
    expect.same(Card.TEN, 10);
  }),

  port(
    id('test_extend_constants'),
    { differs: 'a group is closed, so that its type is exact: a wider one is made from a spread' },
    ({ NamedConstant, ValueError }, expect) => {
      const Suit = NamedConstant('Suit', { HEARTS: 1, SPADES: 2 });
      expect.throws(() => Suit('STARS', 5), ValueError);
      expect.false('STARS' in Suit);
      const Wider = NamedConstant('Suit', { ...Suit, STARS: 5 });
      expect.equal([Wider.HEARTS, Wider.STARS], [1, 5]);
      expect.true(Wider.has(Wider.STARS));
    },
  ),

  port(id('test_constant_with_docstring'), ({ NamedConstant, constant }, expect) => {
    const Lucky = NamedConstant('Lucky', {
      A: constant(7, 'seven'),
      B: 11,
      C: constant(29, 'prime'),
    });
    expect.equal([Lucky.A, Lucky.B, Lucky.C], [7, 11, 29]);
    expect.equal([Lucky(7).doc, Lucky(11).doc, Lucky(29).doc], ['seven', undefined, 'prime']);
  }),

  port(id('test_deep_copy'), ({ Constant }, expect) => {
    const Kind = Constant('Kind', { STRING: 'string', INT: 'int' });
    const data = { first: Kind.STRING };
    expect.same(Kind('string').name, 'STRING');
    expect.same(Reflect.get(globalThis, 'structuredClone')(data).first, Kind.STRING);
    expect.same(data.first, Kind.STRING);
  }),

  port(id('test_subclass_w_same_value'), ({ Constant }, expect) => {
    const First = Constant('First', { A: 'a1', B: 'b1' });
    const Second = Constant('Second', { A: First.A, B: 'b2' });
    expect.same(First.A, Second.A);
    expect.notSame(First.fromName('A'), Second.fromName('A'));
  }),
];
