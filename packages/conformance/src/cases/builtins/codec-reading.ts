import { own, type Topic } from '../../case.ts';
import { stored } from './codec-text.ts';

export const codecReadingCases: Topic = [
  own('codec text opens with a byte-order mark and CRLF line ends', ({ createCodec }, expect) => {
    const text = '\uFEFF{\r\n  "data": { "value": "1", "$": "bigint" },\r\n  "pyenum": 1\r\n}\r\n';
    expect.same(createCodec({}).parse(text), 1n);
    expect.same(createCodec({}).parse(stored('"\uFEFF"')), '\uFEFF');
  }),

  own('the codec refuses what is not JSON text', ({ createCodec, ValueError }, expect) => {
    const { parse } = createCodec({});
    const error = expect.throws(() => parse('{"pyenum":1,'), ValueError);
    const cause = error.cause as Error;
    expect.same(cause.name, 'SyntaxError');
    expect.same(error.message, `codec text must be JSON: ${cause.message}`);
    expect.throws(() => parse('{\0}\0'), ValueError, /NUL characters, as UTF-16 does/);
    const message = 'a codec parses a string, not Uint8Array; decode bytes as UTF-8 first';
    expect.throws(() => parse(Uint8Array.of(49)), TypeError, message);
  }),

  own('the codec refuses JSON that it did not write', ({ createCodec, ValueError }, expect) => {
    const { parse } = createCodec({});
    const message = 'the text is not from a codec: expected {"pyenum":1,"data":...}';
    const envelopes = ['null', '[1]', '{"data":1}', '{"pyenum":1}', '{"pyenum":1,"date":1}'];
    envelopes.push('{"pyenum":1,"data":1,"more":2}');
    for (const version of ['0', '1.5', '"1"', '"2"'])
      envelopes.push(`{"pyenum":${version},"data":1}`);
    for (const text of envelopes) expect.throws(() => parse(text), ValueError, message);
  }),

  own('the codec refuses a later format', ({ createCodec, ValueError }, expect) => {
    expect.throws(
      () => createCodec({}).parse('{"pyenum":2,"body":[]}'),
      ValueError,
      'the text is in codec format 2, and this release reads format 1; upgrade @pyenum/builtins',
    );
  }),

  own('the codec refuses a damaged tag', ({ createCodec, ValueError }, expect) => {
    const { parse } = createCodec({});
    const typed = (type: unknown, items: unknown) => ({ $: 'typed', type, items });
    const flags = (fields: object) => ({ $: 'flags', type: 'F', names: [], ...fields });
    const tags = [
      ...['regexp', 'constructor', null, 'date'].map(($) => ({ $ })),
      { $: 'undefined', value: 1 },
      { $: 'bigint', value: '1', more: 2 },
      ...['1', 'nan', 0].map((value) => ({ $: 'number', value })),
      ...['', ' 1', '1.5', '0x1', 1].map((value) => ({ $: 'bigint', value })),
      { $: 'date', value: 0 },
      { $: 'set', items: 'ab' },
      ...[1, ['ab'], [[1]], [[1, 2, 3]]].map((entries) => ({ $: 'map', entries })),
      ...[[1, 256], [0.5], ['1'], 1].map((items) => typed('Uint8Array', items)),
      ...['BigInt64Array', 'Array', 'constructor', ['Int8Array']].map((type) => typed(type, [1])),
      typed('BigInt64Array', [{ $: 'bigint', value: '1' }, 1]),
      ...[null, [], { $: 'undefined' }].map((value) => ({ $: 'dictionary', value })),
      { $: 'type', type: 1 },
      { $: 'member', type: 1, value: 1 },
      { $: 'member', type: 1, name: 'A' },
      { $: 'member', type: 'E', name: 1 },
      { $: 'member', type: 'E', name: 'A', value: 1 },
      ...[{ type: 1 }, { names: 'A' }, { names: ['A', 1] }].map(flags),
      ...[8, '-8', '8.5', ''].map((bits) => flags({ bits })),
      { $: 'tuple', type: 1, items: [] },
      { $: 'tuple', type: 'T', items: 'ab' },
    ];
    for (const tag of tags) {
      const text = stored(JSON.stringify([tag]));
      expect.throws(
        () => parse(text),
        ValueError,
        /^cannot read data\[0\]: \{.* is not a valid tag$/,
      );
    }
  }),

  own(
    'the codec shows a damaged tag, and the path to it',
    ({ createCodec, ValueError }, expect) => {
      const { parse } = createCodec({});
      const bad = '{"$":"x","list":[1],"object":{"a":1},"none":null}';
      const shown = '{"$":"x","list":[...],"object":{...},"none":null} is not a valid tag';
      const rows = [
        [`{"$$":[0,${bad}]}`, 'data.$[1]'],
        [`{"$":"set","items":[${bad}]}`, 'data.keys()[0]'],
        [`{"$":"map","entries":[[${bad},1]]}`, 'data.keys()[0]'],
        [`{"$":"map","entries":[[0,0],[1,${bad}]]}`, 'data.values()[1]'],
      ] as const;
      for (const [json, path] of rows) {
        expect.throws(() => parse(stored(json)), ValueError, `cannot read ${path}: ${shown}`);
      }
    },
  ),

  own('the codec reads one spelling of a date', ({ createCodec, ValueError }, expect) => {
    for (const value of ['2021-02-30T00:00:00.000Z', '2021-01-02T00:00:00', '1/2/2021', 'soon']) {
      const text = stored(JSON.stringify({ $: 'date', value }));
      const message = `cannot read data: '${value}' is not a date in the form YYYY-MM-DDTHH:MM:SS.sssZ`;
      expect.throws(() => createCodec({}).parse(text), ValueError, message);
    }
  }),

  own('the codec nests 1,000 levels and no more', ({ createCodec, ValueError }, expect) => {
    const { stringify, parse } = createCodec({});
    const tooDeep = /^cannot (read|write) data.{196}: it is nested past the limit of 1,000 levels$/;
    const wrappers: [wrap: (inner: unknown) => unknown, open: string, close: string][] = [
      [(inner) => [inner], '[', ']'],
      [(a) => ({ a }), '{"a":', '}'],
      [(inner) => new Set([inner]), '{"$":"set","items":[', ']}'],
      [(inner) => new Map([[0, inner]]), '{"$":"map","entries":[[0,', ']]}'],
    ];
    for (const [wrap, open, close] of wrappers) {
      const text = (levels: number) => stored(`${open.repeat(levels)}0${close.repeat(levels)}`);
      const deepest = Array.from({ length: 1000 }).reduce(wrap, 0);
      expect.same(stringify(deepest), text(1000));
      expect.same(stringify(parse(text(1000))), text(1000));
      expect.throws(() => stringify(wrap(deepest)), ValueError, tooDeep);
      expect.throws(() => parse(text(1001)), ValueError, tooDeep);
    }
  }),

  own('createCodec checks its arguments', ({ createCodec, ValueError }, expect) => {
    const rows: [unknown[], string][] = [
      [[[]], 'createCodec takes an object of types, such as { Color, Point }, not []'],
      [
        [{ Color: undefined }],
        "cannot register 'Color': undefined is not an enum or a named tuple type",
      ],
      [[{ Map }], "cannot register 'Map': <class 'Map'> is not an enum or a named tuple type"],
      [
        [{}, 'name'],
        "createCodec takes its options as an object, such as { by: 'name' }, not 'name'",
      ],
      [[{}, { By: 'name' }], "createCodec has no option 'By', only 'by'"],
    ];
    for (const [args, message] of rows)
      expect.throws(() => createCodec(...args), TypeError, message);
    const message = "by must be 'value' or 'name', not 'names'";
    expect.throws(() => createCodec({}, { by: 'names' }), ValueError, message);
  }),
];
