import { own, type Topic } from '../../case.ts';
import { stored } from './codec-text.ts';

export const codecFlagCases: Topic = [
  own('the codec stores a combination as its value, or its names', (api, expect) => {
    const Perm = api.IntFlag('Perm', { R: 4, W: 2, X: 1, RW: 6 });
    const rows: [number, string][] = [
      [4, '{"$":"member","type":"Perm","name":"R"}'],
      [6, '{"$":"member","type":"Perm","name":"RW"}'],
      [5, '{"$":"flags","type":"Perm","names":["R","X"]}'],
      [0, '{"$":"flags","type":"Perm","names":[]}'],
      [16, '{"$":"flags","type":"Perm","names":[],"bits":"16"}'],
      [2 ** 52 + 2, '{"$":"flags","type":"Perm","names":["W"],"bits":"4503599627370496"}'],
    ];
    const { stringify, parse } = api.createCodec({ Perm });
    for (const [value, json] of rows) {
      const flag = Perm(value);
      expect.same(stringify(flag), stored(`{"$":"member","type":"Perm","value":${value}}`));
      expect.same(parse(stringify(flag)), flag);
      expect.same(api.createCodec({ Perm }, { by: 'name' }).stringify(flag), stored(json));
      expect.same(parse(stored(json)), flag);
    }
  }),

  own('bigint flags come back as themselves', ({ IntFlag, createCodec }, expect) => {
    const Wide = IntFlag('Wide', { LOW: 1n, HIGH: 1n << 100n });
    const flags = [Wide.HIGH, Wide.LOW.or(Wide.HIGH), Wide((1n << 99n) + 1n), Wide(0)];
    for (const by of ['value', 'name']) {
      const { stringify, parse } = createCodec({ Wide }, { by });
      expect.equal(parse(stringify(flags)), flags);
    }
  }),

  own('a combination stored by name outlives a renumbering', ({ Flag, createCodec }, expect) => {
    const Old = Flag('Perm', { R: 1, W: 2, X: 4 });
    const New = Flag('Perm', { W: 1n, EXECUTE: 1n << 70n, READ: 8n, R: 8n, X: 1n << 70n });
    const text = createCodec({ Perm: Old }, { by: 'name' }).stringify(Old.R.or(Old.X));
    expect.same(createCodec({ Perm: New }).parse(text), New.READ.or(New.EXECUTE));
  }),

  own('no boundary drops stored bits in silence', ({ Flag, createCodec, ValueError }, expect) => {
    const byValue = stored('{"$":"member","type":"Perm","value":9}');
    const byName = stored('{"$":"flags","type":"Perm","names":["R"],"bits":"8"}');
    for (const text of [byValue, byName]) {
      const open = (boundary: string) =>
        createCodec({ Perm: Flag('Perm', { R: 1, W: 2 }, { boundary }) }).parse(text);
      expect.same(open('keep').value, 9);
      expect.throws(() => open('strict'), ValueError, /^cannot read data: .*invalid value 9/);
      expect.throws(() => open('conform'), ValueError, 'cannot read data: 9 is not a valid Perm');
      expect.throws(() => open('eject'), ValueError, 'cannot read data: 9 is not a valid Perm');
    }
  }),

  own('a combination needs a flag, and all its names', (api, expect) => {
    const { Flag, Enum, createCodec, ValueError } = api;
    const { parse } = createCodec({
      Perm: Flag('Perm', 'R'),
      Kind: Enum('Kind', { NONE: 0, R: 'r' }),
    });
    const open = (type: string, ...names: string[]) =>
      parse(stored(JSON.stringify({ $: 'flags', type, names })));
    expect.throws(
      () => open('Perm', 'R', 'W'),
      ValueError,
      "cannot read data: Perm has no member named 'W'",
    );
    const notFlag = "cannot read data: 'Kind' is stored as a flag, but is not one";
    expect.throws(() => open('Kind'), ValueError, notFlag);
    expect.throws(() => open('Kind', 'R'), ValueError, notFlag);
  }),
];
