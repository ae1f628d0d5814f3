import { describe, expect, test } from 'vitest';
import { listChanges } from '../command/terminal.ts';
import { buildModel } from '../model/build-model.ts';
import { printFile } from '../print/print-file.ts';
import { compare, drift } from './drift.ts';

/** An enum as Python describes it. An entry is a value, or the whole of an entry. */
const python = (name, members, rest = {}) => ({
  origin: `shop.${name}`,
  name,
  wanted: true,
  doc: null,
  traits: [],
  boundary: null,
  entries: Object.entries(members).map(([key, entry]) => ({
    name: key,
    ...(typeof entry === 'object' ? entry : { value: entry }),
  })),
  attributes: [],
  shared: [],
  methods: [],
  ...rest,
});
const color = (members, rest?) => python('Color', members, rest);
const perm = (members, boundary = 'strict') =>
  python('Perm', members, { traits: ['flag'], boundary });
const labelled = (label) =>
  color({ RED: 1 }, { attributes: [{ name: 'label', values: [['RED', label]] }] });

const file = (enums, form = 'objects', names = new Map()) =>
  printFile(
    buildModel(
      [enums].flat().map((each, id) => ({ ...each, id })),
      { form, names },
      [],
    ),
    '@pyenum/',
    [],
  ).text;
const listed = (old, now) =>
  listChanges(drift(old, now), 'enums.ts', true).split('\n').slice(0, -2).filter(Boolean);
const BREAKS = ' [breaks stored values]';

describe.for(['objects', 'plain', 'values'])('as %s', (form) => {
  test.for([
    ['nothing', color({ RED: 1 }), color({ RED: 1 }), []],
    ['a new member', color({ RED: 1 }), color({ RED: 1, BLUE: 2 }), ['added    Color.BLUE: 2']],
    [
      'a lost member',
      color({ RED: 1, BLUE: 2 }),
      color({ RED: 1 }),
      [`removed  Color.BLUE: it was 2${BREAKS}`],
    ],
    [
      'a lost alias',
      color({ RED: 1, RUBY: { aliasOf: 'RED' } }),
      color({ RED: 1 }),
      ['removed  Color.RUBY: it was 1'],
    ],
    [
      'a member that leaves its value to an alias',
      color({ PAID: 1, SETTLED: { aliasOf: 'PAID' } }),
      color({ PAID: 2, SETTLED: 1 }),
      [
        `changed  Color.PAID: the value was 1, and is 2; 1 now means SETTLED${BREAKS}`,
        ...(form === 'objects' ? ['changed  Color.SETTLED: it is no longer an alias'] : []),
      ],
    ],
    [
      'a lost member whose alias stays',
      color({ PAID: 1, SETTLED: { aliasOf: 'PAID' } }),
      color({ SETTLED: 1 }),
      [
        'removed  Color.PAID: it was 1',
        ...(form === 'objects' ? ['changed  Color.SETTLED: it is no longer an alias'] : []),
      ],
    ],
    ['a new name', color({ RED: 1 }), color({ RUBY: 1 }), ['renamed  Color.RED: it is now RUBY']],
    [
      'a new type',
      color({ RED: 1 }),
      color({ RED: '1' }),
      [
        ...(form === 'values' ? ['changed  Color: its kind was intEnum, and is strEnum'] : []),
        `changed  Color.RED: the value was 1, and is '1'${BREAKS}`,
      ],
    ],
    [
      'an auto() put in the middle',
      color({ RED: 1, BLUE: 2 }),
      color({ RED: 1, GREEN: 2, BLUE: 3 }),
      [
        `changed  Color.BLUE: the value was 2, and is 3; 2 now means GREEN${BREAKS}`,
        'added    Color.GREEN: 2',
      ],
    ],
    [
      'the last digit of a big integer',
      color({ RED: { value: { int: '8000000000000000' } } }),
      color({ RED: { value: { int: '8000000000000001' } } }),
      [
        `changed  Color.RED: the value was 9223372036854775808n, and is 9223372036854775809n${BREAKS}`,
      ],
    ],
    [
      'the order',
      color({ RED: 1, BLUE: 2 }),
      color({ BLUE: 2, RED: 1 }),
      ['changed  Color: the order of its members'],
    ],
    [
      'a label',
      labelled('Red'),
      labelled('Rot'),
      ["changed  Color.RED: label was 'Red', and is 'Rot'"],
    ],
    [
      'a comment',
      color({ RED: 1 }),
      color({ RED: { value: 1, remark: 'Warm' } }),
      ['changed  Color.RED: its description'],
    ],
    [
      'a mask that grows',
      perm({ R: 1, W: 2, ALL: 3 }),
      perm({ R: 1, W: 2, X: 4, ALL: 7 }),
      ['changed  Perm.ALL: the value was 3, and is 7', 'added    Perm.X: 4'],
    ],
    [
      'a lost bit',
      perm({ R: 1, W: 2, ALL: 3 }),
      perm({ R: 1, ALL: 3 }),
      [`removed  Perm.W: it was 2${BREAKS}`],
    ],
    [
      'a lost and a new enum',
      color({ RED: 1 }),
      perm({ R: 1, W: 2 }),
      [
        `removed  Color: 1 member, from shop.Color${BREAKS}`,
        'added    Perm: 2 members, from shop.Perm',
      ],
    ],
    [
      'a renamed class',
      color({ RED: 1 }),
      python('Hue', { RED: 1 }),
      ['renamed  Color: it is now Hue', 'changed  Hue: it now comes from shop.Hue'],
    ],
    [
      'a second class of one name',
      color({ RED: 1 }),
      [color({ RED: 1 }), color({ RED: 1 }, { origin: 'art.Color' })],
      ['renamed  Color: it is now ShopColor', 'added    ArtColor: 1 member, from art.Color'],
    ],
  ])('%s', ([, before, after, lines]) => {
    expect(listed(file(before, form), file(after, form))).toEqual(lines);
  });
});

test.for([
  [
    'an old value that is kept as an alias',
    color({ RED: 1 }),
    color({ RED: { value: 2, otherValues: [1] } }),
    ['changed  Color.RED: the value was 1, and is 2; its other values were [], and are [1]'],
  ],
  [
    'a lost value alias',
    color({ RED: { value: 2, otherValues: [1] } }),
    color({ RED: 2 }),
    [`changed  Color.RED: its other values were [1], and are []${BREAKS}`],
  ],
  [
    'a stricter boundary',
    perm({ R: 1 }, 'keep'),
    perm({ R: 1 }),
    [`changed  Perm: its boundary was keep, and is strict${BREAKS}`],
  ],
  [
    'a looser boundary',
    perm({ R: 1 }),
    perm({ R: 1 }, 'keep'),
    ['changed  Perm: its boundary was strict, and is keep'],
  ],
  [
    'the kind',
    color({ RED: 1 }),
    color({ RED: 1 }, { traits: ['int'] }),
    ['changed  Color: its kind was Enum, and is IntEnum'],
  ],
])('%s', ([, before, after, lines]) => {
  expect(listed(file(before), file(after))).toEqual(lines);
});

test.for([
  ['an added statement', /$/, "extendEnum(Color, 'PINK', 9);", 'the file: line 11 is not what'],
  ['a spread', 'RED: 1,', 'RED: 1, ...more,', 'Color: line 6 is not what'],
  ['a second entry of one name', 'RED: 1,', 'RED: 5, RED: 1,', 'Color: line 6 is not what'],
  ['an expression', 'RED: 1,', 'RED: 0 + 1,', 'Color.RED: the value was'],
  ['an option', '});', '}, { toValue: () => 2 });', 'Color: line 6 is not what'],
  ['another import', '{ Enum,', '{ IntEnum as Enum,', 'the file: line 3 is not what'],
  ['a lost type', /export type ColorValue.*/, '', 'Color: a part of it is missing'],
  ['a merge conflict', 'RED: 1,', '<<<<<<< HEAD', 'the file: it does not parse'],
])('an edit by hand is drift: %s', ([, old, edit, line]) => {
  const text = file(color({ RED: 1 }));
  expect(listed(text.replace(old, edit), text)).toEqual([expect.stringContaining(line)]);
});

test('a remark that somebody added, or another spelling of a number, is no drift', () => {
  const text = file(color({ RED: 1000 }));
  expect(drift(text.replace('RED: 1000,', '// Mine\n"RED": (1_000.0)'), text)).toEqual([]);
});

test.for([
  ['two declarations are swapped', /(\/\*\* From `shop.Color.*?\n\n)(.*)/s, '$2$1', 'out of order'],
  ['a function is imported as a type', '{ Enum,', '{ type Enum,', 'line 3 is not what'],
])('a file that would throw has drifted: %s', ([, old, edit, detail]) => {
  const text = file([
    color({ RED: 1 }),
    python('Theme', { A: { value: { enum: 0, member: 'RED' } } }),
  ]);
  expect(listed(text.replace(old, edit), text)).toEqual([expect.stringContaining(detail)]);
});

test('a flag of values that grows into bigints no longer takes the numbers that are stored', () => {
  const [narrow, wide] = [{ R: 1 }, { R: 1, FAR: 2 ** 31 }].map((each) =>
    file(perm(each), 'values'),
  );
  expect(listed(narrow, wide)).toContain(`changed  Perm: its values are now bigints${BREAKS}`);
});

test('an empty label counts', () => {
  const [old, now] = ['None', 'Any'].map((emptyLabel) => file(color({ RED: 1 }, { emptyLabel })));
  expect(listed(old, now)).toEqual(["changed  Color: its empty label was 'None', and is 'Any'"]);
});

test('enums that are merged are renamed, not removed', () => {
  const enums = [color({ RED: 1 }), color({ RED: 1 }, { origin: 'art.Color' })];
  const names = new Map(enums.map(({ origin }) => [origin, 'Color']));
  const changes = drift(file(enums), file(enums, 'objects', names));
  expect(changes.filter(({ verb }) => verb !== 'changed')).toMatchObject([
    { verb: 'renamed', subject: 'ArtColor' },
    { verb: 'renamed', subject: 'ShopColor' },
  ]);
});

test('each of many renamed classes is found again', () => {
  const all = (prefix) =>
    file(
      Array.from({ length: 200 }, (_, at) => python(prefix + at, { A: at })),
      'plain',
    );
  const renames = drift(all('Old'), all('New')).filter(({ verb }) => verb === 'renamed');
  expect(renames.map(({ subject }) => subject.replace('Old', 'it is now New'))).toEqual(
    renames.map(({ detail }) => detail),
  );
  expect(renames).toHaveLength(200);
});

describe('an export must not come to mean another enum', () => {
  const at = (origin) => python(origin.split('.').at(-1), { A: 1 }, { origin });
  function compared(before, after, skipped = [], chosen = {}) {
    const names = new Map(Object.entries(chosen));
    const isSkipped = (origin) => skipped.includes(origin);
    return compare(file(before.map(at)), file(after.map(at), 'objects', names), {
      isSkipped,
      names,
    });
  }
  const NESTED = ['shop.Order.Status', 'shop.Invoice.Status'];

  test.for([
    [
      'a new class wants its name',
      [NESTED, [...NESTED, 'shop.OrderStatus']],
      { 'shop.Order.Status': 'OrderStatus', 'shop.Invoice.Status': 'InvoiceStatus' },
    ],
    [
      'a new class wants the name of its type',
      [['a.Status'], ['a.Status', 'a.StatusValue']],
      { 'a.StatusValue': 'StatusValueEnum' },
    ],
    [
      'its class is gone, and another export would move in',
      [[...NESTED, 'shop.OrderStatus'], NESTED],
      { 'shop.Order.Status': 'ShopOrderStatus', 'shop.Invoice.Status': 'InvoiceStatus' },
    ],
    ['its class is skipped', [['a.Status'], ['b.Status'], ['a.Status']], { 'a.Status': 'Status' }],
    [
      'its namesake is skipped',
      [['a.Status', 'b.Status'], ['a.Status'], ['b.Status']],
      { 'a.Status': 'AStatus' },
    ],
  ])('%s', ([, [before, after, skipped], remedy]) => {
    const options = Object.entries(remedy).map((pair) => `--name ${pair.join('=')}`);
    expect(compared(before, after, skipped).conflicts).toEqual([
      expect.stringContaining(`with ${options.join(' ')}`),
    ]);
    const { conflicts, changes } = compared(before, after, skipped, remedy);
    expect([conflicts, changes.filter(({ isOfExport }) => isOfExport)]).toEqual([[], []]);
  });

  test('unless the user hands the name over, or the class has moved', () => {
    const chosen = { 'shop.OrderStatus': 'OrderStatus' };
    expect(compared(NESTED, [...NESTED, 'shop.OrderStatus'], [], chosen).conflicts).toEqual([]);
    expect(compared(['a.Status'], ['b.Status']).conflicts).toEqual([]);
  });

  test('one that was skipped is not reported as removed', () => {
    expect(compared(['a.Kind', 'b.Size'], ['a.Kind'], ['b.Size']).changes).toEqual([
      { verb: 'skipped', subject: 'Size', detail: '1 member, from b.Size' },
    ]);
  });
});
