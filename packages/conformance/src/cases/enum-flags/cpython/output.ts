import type { Api, Loose } from '../../../api.ts';
import { port } from '../../../case.ts';

const headlights = ({ IntFlag, auto, globalEnum }: Api, boundary: unknown) =>
  globalEnum(IntFlag('Lights', { OFF: 0, LOW: auto(), HIGH: auto(), FOG: auto() }, { boundary }), {
    module: 'app.car',
  });

export const outputCases = [
  port('OldTestIntFlag.test_global_repr_keep', (api, expect) => {
    const texts = [0, 13, 8].map(headlights(api, api.KEEP)).map((flag) => api.repr(flag));
    expect.equal(texts, ['car.OFF', 'car.LOW|car.FOG|8', 'car.Lights(8)']);
  }),
  port('OldTestIntFlag.test_global_repr_conform1', (api, expect) => {
    const texts = [0, 13, 8].map(headlights(api, api.CONFORM)).map((flag) => api.repr(flag));
    expect.equal(texts, ['car.OFF', 'car.LOW|car.FOG', 'car.OFF']);
  }),
  port('OldTestIntFlag.test_global_enum_str', ({ Flag, globalEnum, repr }, expect) => {
    const Pair = globalEnum(Flag('Pair', { ONE: 1, TWO: 2 }), { module: 'app.car' });
    expect.equal([repr(Pair.ONE), repr(Pair(0))], ['car.ONE', 'car.Pair(0)']);
    expect.equal([String(Pair.ONE.and(Pair.TWO)), String(Pair(0))], ['Pair(0)', 'Pair(0)']);
  }),
  port('OldTestIntFlag.test_format', ({ IntFlag, format }, expect) => {
    const Perm = IntFlag('Perm', { R: 4, W: 2, X: 1 });
    expect.equal([format(Perm.R, ''), format(Perm.R.or(Perm.X), '')], ['4', '5']);
    const Named = IntFlag('Named', {
      ...Perm.toObject(),
      toString(this: Loose) {
        return this.name;
      },
    });
    expect.equal([format(Named.R, ''), format(Named.R.or(Perm.X), '')], ['R', 'R|X']);
  }),
  port(
    'OldTestFlag.test_pickle',
    { omits: 'Pickling the flag itself: the codec stores data, and is given its types' },
    ({ Flag, IntFlag, createCodec }, expect) => {
      const body = { LARRY: 1, CURLY: 2, MOE: 4, BIG: 389 };
      for (const Kind of [Flag, IntFlag]) {
        for (const Trio of [Kind('Trio', body), Kind('Trio', { NOFLAG: 0, ...body })]) {
          const { CURLY, MOE, BIG } = Trio;
          const flags = [CURLY, CURLY.or(MOE), CURLY.and(CURLY.not()), BIG, CURLY.or(BIG)];
          if (Kind === IntFlag) flags.push(CURLY.or(MOE).or(0x30), Trio(0x30), BIG.or(1));
          for (const by of ['value', 'name']) {
            const { stringify, parse } = createCodec({ Trio }, { by });
            expect.equal(parse(stringify(flags)), flags, by);
          }
        }
      }
    },
  ),
];
