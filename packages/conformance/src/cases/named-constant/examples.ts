import { own, type Topic } from '../../case.ts';

export const exampleCases: Topic = [
  own(
    'settings are read, listed and protected',
    ({ NamedConstant, Constant, AttributeError }, expect) => {
      const Db = NamedConstant('Db', { HOST: 'localhost', PORT: 5432, TIMEOUT: 30 });
      expect.same(`${Db.HOST}:${Db.PORT}`, 'localhost:5432');
      expect.throws(
        () => {
          Db.HOST = 'other';
        },
        AttributeError,
        'cannot rebind constant <Db.HOST>',
      );
      expect.equal(
        [...Db.members].map(([name, { value }]) => `${name}: ${value}`),
        ['HOST: localhost', 'PORT: 5432', 'TIMEOUT: 30'],
      );
      expect.same(Constant, NamedConstant);
    },
  ),

  own(
    'an ordinary class holds constants',
    ({ defineConstants, constant, AttributeError }, expect) => {
      class Ratios {}
      const Typed = defineConstants(Ratios, { HALF: constant(0.5, 'One in two'), GOLDEN: 1.618 });
      expect.same(Typed, Ratios);
      expect.equal([Typed.HALF, Typed.GOLDEN], [0.5, 1.618]);
      expect.throws(
        () => Reflect.set(Ratios, 'HALF', 1),
        AttributeError,
        `cannot rebind constant <${Ratios.name}.HALF>`,
      );
    },
  ),

  own(
    'a settings object becomes constants in a scope',
    ({ NamedConstant, exportMembers }, expect) => {
      const settings = { DEBUG: true, URL: 'postgresql://localhost/app', MAX_UPLOAD: 2 ** 20 };
      const scope = {};
      exportMembers(NamedConstant('Settings', settings), scope);
      expect.equal(scope, settings);
    },
  ),

  own('two groups are exported to one scope', ({ NamedConstant, exportMembers }, expect) => {
    const scope = {};
    exportMembers(NamedConstant('Status', { OK: 200, NOT_FOUND: 404 }), scope);
    exportMembers(NamedConstant('Method', { GET: 'GET', members: 'hidden' }), scope);
    expect.equal(scope, { OK: 200, NOT_FOUND: 404, GET: 'GET', members: 'hidden' });
  }),

  own(
    'the markers of either package work in both',
    ({ NamedConstant, Enum, exportsOf }, expect) => {
      for (const { constant, skip } of [exportsOf('enum-core'), exportsOf('named-constant')]) {
        const body = { A: 1, B: constant(2, 'two'), c: skip(3) };
        const [Group, Kind] = [NamedConstant('Group', body), Enum('Kind', body)];
        expect.equal([Group.names, Group(2).doc, Group.c], [['A', 'B'], 'two', 3]);
        expect.equal([Kind.names, Kind.B, Kind.c], [['A'], 2, 3]);
      }
    },
  ),

  own('staticsOf reaches what a constant hides', ({ NamedConstant, staticsOf }, expect) => {
    const statics = staticsOf(NamedConstant('Box', { name: 'crate', size: 'large' }));
    expect.equal([statics.name, statics.size], ['Box', 2]);
    expect.true(Object.isFrozen(statics));
  }),

  own('a marker that only an enum knows is refused', ({ NamedConstant, auto }, expect) => {
    expect.throws(
      () => NamedConstant('K', { A: auto() }),
      TypeError,
      'K.A: expected a value, constant() or skip(), not auto()',
    );
  }),
];
