import { own } from '../../../case.ts';

const WAYS = [{ by: 'value' }, { by: 'name' }];

export const viewDataCases = [
  own("an open enum's unknown member is its value in data", (api, expect) => {
    const turbo = api.openEnum(api.StrEnum('Mode', 'FAST'))('turbo');
    const given = [api.toPlain(turbo), turbo.toPostgres(), turbo.toBSON()];
    expect.equal(given, ['turbo', 'turbo', 'turbo']);
  }),

  own('a codec stores known and unknown members through an open enum', (api, expect) => {
    const { createCodec, Flag, openEnum, StrEnum } = api;
    const [Mode, Perm] = [openEnum(StrEnum('Mode', 'FAST')), openEnum(Flag('Perm', 'R W'))];
    for (const way of WAYS) {
      const { stringify, parse } = createCodec({ Mode, Perm }, way);
      for (const member of [Mode.FAST, Mode('turbo'), Perm.R, Perm(3), Perm(9), Perm(8)]) {
        expect.same(parse(stringify(member)), member, `${member} by ${way.by}`);
      }
    }
  }),

  own('a release that knows the value reads what an open enum stored', (api, expect) => {
    const { createCodec, openEnum, StrEnum } = api;
    const [Wire, Later] = [openEnum(StrEnum('Mode', 'FAST')), StrEnum('Mode', 'FAST TURBO')];
    for (const way of WAYS) {
      const text = createCodec({ Mode: Wire }, way).stringify(Wire('turbo'));
      expect.same(createCodec({ Mode: Later }).parse(text), Later.TURBO, way.by);
    }
  }),

  own('a codec without the open enum refuses an unknown member', (api, expect) => {
    const Mode = api.StrEnum('Mode', 'FAST');
    expect.throws(
      () => api.createCodec({ Mode }).stringify([api.openEnum(Mode)('turbo')]),
      TypeError,
      "cannot write data[0]: Mode has no member with the value 'turbo'; register openEnum(Mode) to store one",
    );
  }),

  own('a codec stores only what a registered subset allows', (api, expect) => {
    const { createCodec, Flag, subset, ValueError } = api;
    const Perm = Flag('Perm', { R: 1, W: 2, X: 4, D: 8, RW: 3 });
    const Some = subset(Perm, 'RW', 'X');
    for (const way of WAYS) {
      const { stringify, parse } = createCodec({ Perm: Some }, way);
      for (const flag of [Perm.X, Perm.RW, Perm(7)]) expect.same(parse(stringify(flag)), flag);
      expect.throws(() => stringify(Perm.D), TypeError, /'Perm' is not registered/);
      expect.throws(() => parse(createCodec({ Perm }, way).stringify(Perm.D)), ValueError);
    }
  }),

  own('a codec finds the view of a flag among the views of others', (api, expect) => {
    const Perm = api.Flag('Perm', { R: 1, X: 8, MASK: 6 }, { boundary: 'keep' });
    const Some = api.except(Perm, 'X');
    for (const way of WAYS) {
      const Other = api.subset(api.Enum('Other', 'A'), 'A');
      const { stringify, parse } = api.createCodec({ Other, Perm: Some }, way);
      for (const value of [3, 7, 17]) expect.same(parse(stringify(Perm(value))), Perm(value));
    }
  }),
];
