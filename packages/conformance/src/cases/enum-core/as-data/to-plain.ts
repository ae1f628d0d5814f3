import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

const nest = (depth: number, core: unknown, wrap: (inner: unknown) => unknown): Loose =>
  Array.from({ length: depth }).reduce(wrap, core);

export const toPlainCases = [
  own('toPlain gives the value of a member of any kind', (api, expect) => {
    const { Enum, IntEnum, MultiValueEnum, StrEnum, toPlain } = api;
    const Odd = Enum('Odd', { NOTHING: null, NO: false, WIDE: 2n ** 70n, NAN: Number.NaN });
    expect.equal(toPlain([...Odd]), [null, false, 2n ** 70n, Number.NaN]);
    expect.same(toPlain(StrEnum('Mode', 'FAST').FAST), 'fast');
    expect.same(toPlain(IntEnum('Pri', { LOW: 0 }).LOW), 0);
    expect.same(toPlain(MultiValueEnum('Answer', { YES: ['yes', 'y'] })('y')), 'yes');
  }),

  own('toPlain gives the bits of a flag, named or not', ({ Flag, IntFlag, toPlain }, expect) => {
    const Perm = Flag('Perm', 'R W X');
    const Big = IntFlag('Big', { LOW: 1n, TOP: 1n << 63n });
    const flags = [Perm.R, Perm(3), Perm.none, Big.all, Big(8n)];
    expect.equal(toPlain(flags), [1, 3, 0, (1n << 63n) + 1n, 8n]);
  }),

  own('toPlain gives the code of a status', ({ HTTPMethod, HTTPStatus, toPlain }, expect) => {
    expect.equal(toPlain([HTTPStatus.NOT_FOUND, HTTPMethod.GET]), [404, 'GET']);
  }),

  own('toPlain walks containers and changes nothing', ({ Enum, toPlain }, expect) => {
    const { RED, GREEN } = Enum('Color', 'RED GREEN');
    const make = () => ({ list: [RED], by: new Map([[RED, { all: new Set([RED, GREEN]) }]]) });
    const data = make();
    expect.equal(toPlain(data), { list: [1], by: new Map([[1, { all: new Set([1, 2]) }]]) });
    expect.equal(data, make());
  }),

  own("toPlain copies a member's own value", ({ Enum, StrEnum, toPlain }, expect) => {
    const Mode = StrEnum('Mode', 'FAST');
    const Preset = Enum('Preset', { ONE: Mode.FAST, MANY: { modes: [Mode.FAST] } });
    expect.equal(toPlain([...Preset]), ['fast', { modes: ['fast'] }]);
    toPlain(Preset.MANY).modes.pop();
    expect.equal(Preset.MANY.value, { modes: [Mode.FAST] });
  }),

  own('toPlain makes an array of a named tuple', ({ Enum, NamedTuple, toPlain }, expect) => {
    const Job = NamedTuple('Job', 'map value');
    const plain = toPlain(Job(Enum('Color', 'RED').RED, Job(2, 3)));
    expect.equal(plain, [1, [2, 3]]);
    expect.same(Object.getPrototypeOf(plain), Array.prototype);
    expect.same(Object.getPrototypeOf(plain[1]), Array.prototype);
  }),

  own(
    'toPlain gives the value of a member with a data type',
    ({ Enum, mixin, toPlain }, expect) => {
      const plainOf = (Type: unknown, entry: unknown) =>
        toPlain(mixin(Type, Enum).define('E', { A: entry }).A);
      const { RED } = Enum('Color', 'RED');
      const pairs = [
        [plainOf(Date, [5]), new Date(5)],
        [plainOf(Array, [RED, 2]), [1, 2]],
        [plainOf(Map, [[['a', RED]]]), new Map([['a', 1]])],
        [plainOf(Number, 1.5), 1.5],
        [plainOf(String, 'a'), 'a'],
      ];
      for (const [plain, expected] of pairs) {
        expect.equal(plain, expected);
        expect.same(Object.getPrototypeOf(plain), Object.getPrototypeOf(expected));
      }
    },
  ),

  own("toPlain copies a constant's record", ({ Enum, NamedConstant, toPlain }, expect) => {
    const Db = NamedConstant('Db', { COLOR: Enum('Color', 'RED').RED });
    expect.equal(toPlain(Db.fromName('COLOR')), { name: 'COLOR', value: 1, doc: undefined });
  }),

  own("toPlain makes a map of an enum's members", ({ Enum, toPlain }, expect) => {
    expect.equal(toPlain(Enum('Color', 'RED').members), new Map([['RED', 1]]));
  }),

  own('toPlain passes other values through', ({ Enum, toPlain }, expect) => {
    const Color = Enum('Color', 'RED');
    class Entity {
      color = Color.RED;
    }
    for (const value of [undefined, -0, 1n, new Date(0), new Uint8Array(1), new Entity(), Color]) {
      expect.same(toPlain(value), value);
      expect.same(toPlain({ value }).value, value);
    }
    expect.equal(toPlain({ name: 'RED', value: 1 }), { name: 'RED', value: 1 });
  }),

  own('toPlain keeps odd keys, holes and a missing prototype', ({ Enum, toPlain }, expect) => {
    const { RED } = Enum('Color', 'RED');
    const symbol = Symbol('in');
    const plain = toPlain({ ['__proto__']: { color: RED }, [symbol]: [RED] });
    expect.equal(Object.entries(plain), [['__proto__', { color: 1 }]]);
    expect.same(Object.getPrototypeOf(plain), Object.prototype);
    expect.equal(plain[symbol], [1]);
    const bare = toPlain({ __proto__: null, color: RED });
    expect.equal([Object.getPrototypeOf(bare), bare.color], [null, 1]);
    const sparse = toPlain(Object.assign(new Array(3), { 1: RED }));
    expect.equal([sparse.length, Object.entries(sparse)], [3, [['1', 1]]]);
  }),

  own('toPlain reads a shared value once, and keeps it shared', ({ Enum, toPlain }, expect) => {
    const { RED } = Enum('Color', 'RED');
    let reads = 0;
    const core = {
      get color() {
        reads++;
        return RED;
      },
    };
    const plain = toPlain(nest(12, core, (inner) => [inner, inner]));
    expect.same(plain[0], plain[1]);
    expect.equal([reads, plain.flat(12)[0]], [1, { color: 1 }]);
  }),

  own('toPlain refuses a cycle, with the path', ({ Enum, toPlain, ValueError }, expect) => {
    const user = { 'best friends': [] as unknown[] };
    user['best friends'].push(new Map([['a', new Set([user])]]));
    expect.throws(
      () => toPlain({ user }),
      ValueError,
      "cannot convert data.user['best friends'][0].values()[0].values()[0]: it contains itself",
    );
    const Loop = Enum('Loop', { A: { all: [] } });
    const { all } = Loop.A.value;
    all.push(Loop.A);
    expect.throws(() => toPlain(Loop.A), ValueError, /data\.all\[0\]: it contains itself$/);
  }),

  own('toPlain takes 1,000 levels and refuses more', ({ Enum, toPlain, ValueError }, expect) => {
    const { RED } = Enum('Color', 'RED');
    const wraps = [
      (inner: unknown) => [inner],
      (inner: unknown) => ({ inner }),
      (inner: unknown) => new Map([[0, inner]]),
      (inner: unknown) => new Set([inner]),
    ];
    for (const wrap of wraps) {
      let plain = toPlain(nest(1000, RED, wrap));
      for (let level = 0; level < 1000; level++) plain = plain.inner ?? [...plain.values()][0];
      expect.same(plain, 1);
      const tooDeep = /^cannot convert data.+: it is nested past the limit of 1,000 levels$/;
      expect.throws(() => toPlain(nest(1001, RED, wrap)), ValueError, tooDeep);
    }
  }),

  own('toPlain refuses to lose an entry of a map', ({ Enum, toPlain, ValueError }, expect) => {
    const keys = [Enum('Color', 'RED').RED, Enum('Size', 'SMALL').SMALL];
    expect.throws(
      () => toPlain({ by: new Map(keys.map((key) => [key, key.name])) }),
      ValueError,
      'cannot convert data.by: two of its keys would both become 1',
    );
    expect.equal(toPlain(new Set(keys)), new Set([1]));
  }),
];
