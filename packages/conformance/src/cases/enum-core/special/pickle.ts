import type { Api, Loose } from '../../../api.ts';
import { port } from '../../../case.ts';
import { expectRoundTrip } from './round-trip.ts';

const stored = (method: string, name: string, make: (api: Api) => Loose) =>
  port(`TestSpecial.${method}`, (api, expect) => {
    const type = make(api);
    expectRoundTrip(api, expect, type, [type.fromName(name), type]);
  });

export const pickleCases = [
  stored('test_pickle_enum', 'TEA', ({ Enum }) => Enum('Drink', { MILK: 1, TEA: 2, COLA: 3 })),
  stored('test_pickle_int', 'TEA', ({ Enum, mixin }) =>
    mixin(Number, Enum)('Drink', { MILK: 1, TEA: 2, COLA: 3 }),
  ),
  stored('test_pickle_float', 'TEA', ({ Enum, mixin }) =>
    mixin(Number, Enum)('Drink', { MILK: 1.39, TEA: 2.72, COLA: 3.05 }),
  ),
  stored('test_pickle_enum_function', 'oak', ({ Enum }) => Enum('Tree', 'oak ash elm')),
  port(
    'TestSpecial.test_pickle_enum_function_with_module',
    { differs: 'A type is found by its key in the codec, so there is no module option' },
    (api, expect) => {
      const Tree = api.Enum('Tree', 'oak ash elm');
      expectRoundTrip(api, expect, Tree, [Tree.oak, Tree]);
      expect.throws(
        () => api.Enum('Tree', 'oak', { module: 'wood' }),
        TypeError,
        /option 'module'/,
      );
    },
  ),
  port(
    'TestSpecial.test_enum_function_with_qualname',
    { differs: "A class has no qualified name: the name it is stored under is the codec's key" },
    ({ Enum, createCodec }, expect) => {
      const Tree = Enum('Tree', 'oak ash elm');
      expect.same(
        JSON.parse(createCodec({ woodland: Tree }).stringify(Tree)).data.type,
        'woodland',
      );
      expect.same(Tree.name, 'Tree');
    },
  ),
  port('TestSpecial.test_pickle_nested_class', ({ Enum, createCodec }, expect) => {
    class Forest {
      static Tree = Enum('Tree', { oak: 'common', yew: 'rare' });
      planted = Forest.Tree.oak;
    }
    const { stringify, parse } = createCodec({ 'Forest.Tree': Forest.Tree });
    expect.same(parse(stringify(new Forest().planted)), Forest.Tree.oak);
  }),
  port('TestSpecial.test_pickle_by_name', ({ IntEnum, createCodec }, expect) => {
    const Count = IntEnum('Count', { ONE: 1, TWO: 2 });
    const text = createCodec({ Count }, { by: 'name' }).stringify(Count.TWO);
    expect.equal(JSON.parse(text).data, { $: 'member', type: 'Count', name: 'TWO' });
  }),
  port(
    'TestSpecial.test_pickle_explodes',
    { differs: 'An enum is unstorable until it is registered, and both refusals are a TypeError' },
    ({ Enum, createCodec }, expect) => {
      const Jar = Enum('Jar', 'dill sweet bread-n-butter');
      for (const item of [Jar.dill, Jar])
        expect.throws(() => createCodec({}).stringify(item), TypeError, /Jar/);
    },
  ),
  port('TestSpecial.test_subclassing', (api, expect) => {
    const Poet = api.StrEnum('Poet', { EPIC: 'Homer', LYRIC: 'Sappho' });
    expect.true(Poet.EPIC.equals('Homer'));
    expect.same(Poet('Homer'), Poet.EPIC);
    expect.same(Reflect.get(Poet, 'EPIC'), Poet.EPIC);
    expectRoundTrip(api, expect, Poet, [Poet.EPIC]);
  }),
];
