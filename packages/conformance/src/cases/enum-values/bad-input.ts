import { own, type Topic } from '../../case.ts';

const names = (count: number): string[] => Array.from({ length: count }, (_, at) => `M${at}`);

export const badInputCases: Topic = [
  own('a repeated or unusable name is refused', ({ intEnum, intFlag, strEnum }, expect) => {
    for (const define of [strEnum, intEnum, intFlag]) {
      for (const [source, text] of [
        ['A B A', "must be unique, not 'A'"],
        [['A', 'A'], "must be unique, not 'A'"],
        [[''], "must be a key, not ''"],
        ['__proto__', "must be a key, not '__proto__'"],
        [JSON.parse('{ "__proto__": 1 }'), "must be a key, not '__proto__'"],
        [['A', 1], 'must be a string, not 1'],
        [new Array(1), 'must be a string, not undefined'],
        [[['A', 1]], 'must be a string, not [object Array]'],
      ]) {
        expect.throws(() => define('E', source), TypeError, `E: a name ${text}`);
      }
    }
  }),

  own('a source that is neither names nor an object is refused', (api, expect) => {
    const sources = [undefined, null, 5, new Set('A'), new Map(), Promise.resolve(), () => {}];
    for (const define of [api.strEnum, api.intEnum, api.intFlag]) {
      for (const source of sources) {
        expect.throws(
          () => define('E', source),
          TypeError,
          /^E: members must be names or an object/,
        );
      }
      expect.throws(() => define({ A: 1 }), TypeError, /^an enum name must be a string/);
    }
  }),

  own('a value of the wrong type is refused', ({ intEnum, intFlag, strEnum }, expect) => {
    for (const A of [1, null, undefined, Object('a'), ['a'], () => 'a', Symbol('a')]) {
      expect.throws(() => strEnum('E', { A }), TypeError, /^E\.A must be a string, not /);
    }
    for (const A of ['1', 1.5, Number.NaN, 2 ** 53, true, null, undefined, () => 1]) {
      for (const define of [intEnum, intFlag]) {
        expect.throws(
          () => define('E', { A }),
          TypeError,
          /^E\.A must be a safe integer or a bigint/,
        );
      }
    }
  }),

  own('a count does not pass the safe integers', ({ intEnum }, expect) => {
    const text = 'E.B must be a safe integer or a bigint, not 9007199254740992';
    expect.throws(() => intEnum('E', 'A B', { start: 2 ** 53 - 1 }), TypeError, text);
  }),

  own('a label for no member, of the wrong type or in conflict is refused', (api, expect) => {
    for (const [labels, text] of [
      [{ C: 'c' }, "for members, one each, not 'C'"],
      [{ toString: 'c' }, "for members, one each, not 'toString'"],
      [{ A: 'a', B: 'b' }, "for members, one each, not 'B'"],
      [{ A: 1 }, 'a string, not 1'],
      [['a'], 'an object, not [object Array]'],
      [null, 'an object, not null'],
    ]) {
      for (const define of [api.intEnum, api.intFlag]) {
        expect.throws(
          () => define('E', { A: 1, B: 1 }, { labels }),
          TypeError,
          `E: labels must be ${text}`,
        );
      }
    }
    expect.throws(() => api.strEnum('E', 'A', { labels: { a: 'by value' } }), TypeError);
  }),

  own('an unknown option, or one of the wrong type, is refused', (api, expect) => {
    for (const [define, options, text] of [
      [api.strEnum, { start: 0 }, "options must be labels, not 'start'"],
      [api.intEnum, { bigint: true }, "options must be labels or start, not 'bigint'"],
      [
        api.intFlag,
        { boundary: 1 },
        "options must be labels or bigint or distinct, not 'boundary'",
      ],
      [api.strEnum, 'B', "options must be an object, not 'B'"],
      [api.intEnum, { start: '0' }, "start must be a safe integer or a bigint, not '0'"],
      [api.intEnum, { start: null }, 'start must be a safe integer or a bigint, not null'],
      [api.intFlag, { bigint: 'false' }, "bigint must be true or false, not 'false'"],
    ]) {
      expect.throws(() => define('E', 'A', options), TypeError, `E: ${text}`);
    }
  }),

  own('a number flag has 31 bits, and past them the error says to use bigints', (api, expect) => {
    const { intFlag } = api;
    expect.same(intFlag('E', names(31)).M30, 2 ** 30);
    expect.same(intFlag('E', { ALL: 2 ** 31 - 1 }).ALL, 2 ** 31 - 1);
    for (const source of [names(32), { M31: 2 ** 31 }, { M31: 1 << 31 }, { M31: 2 ** 40 }]) {
      expect.throws(() => intFlag('E', source), TypeError, /^E\.M31 .*31 bits.*bigint: true/);
    }
  }),

  own('a flag has no negative member', ({ intFlag }, expect) => {
    expect.throws(() => intFlag('E', { ALL: ~0 }), TypeError, 'E.ALL must be zero or more, not -1');
    expect.throws(
      () => intFlag('E', { ALL: -1n }),
      TypeError,
      'E.ALL must be zero or more, not -1',
    );
    expect.throws(
      () => intFlag('E', { TOP: 1 << 31 }, { bigint: true }),
      TypeError,
      /zero or more/,
    );
  }),

  own('a flag has at most 65,536 bits', ({ extend, intFlag }, expect) => {
    const Widest = intFlag('E', { A: 1n << 65_535n });
    const text = 'E.B must be at most 65,536 bits wide, not 65537';
    expect.throws(() => intFlag('E', { B: 1n << 65_536n }), TypeError, text);
    expect.throws(() => extend(Widest, 'B'), TypeError, text);
  }),

  own('an error quotes text on one line, and at most 200 characters of it', (api, expect) => {
    const Status = api.strEnum('Status', 'A');
    expect.throws(
      () => api.fromValue(Status, 'a\nb'),
      api.ValueError,
      "'a\\nb' is not a valid Status",
    );
    const text = `'${'x'.repeat(199)} is not a valid Status`;
    expect.throws(() => api.fromValue(Status, 'x'.repeat(5000)), api.ValueError, text);
    expect.throws(() => api.fromValue(Status, Object.create(null)), api.ValueError);
  }),
];
