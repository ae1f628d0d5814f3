import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isValue, labelOf, nameOf, namesOf } from '@pyenum/enum-values';
import { beforeAll, describe, expect, test } from 'vitest';
import { complaints, described, editsOf, generated, load } from '../harness/pipeline.ts';
import { FIXTURES, project } from '../harness/scratch.ts';
import { drift } from '../src/compare/drift.ts';

const LATER = join(FIXTURES, 'format-1-later');
const LISTS = ['Order.STATES', 'BY_DICT', 'RATINGS', 'REPEATED', 'HOSTILE'];
const { folder, write } = project({
  'modern.py': `
from typing import Literal
type Size = Literal["s"] | Larger
type Larger = Literal["l"]
type Elsewhere = OnlyForTheChecker`,
});
let enums: Awaited<ReturnType<typeof described>>['enums'];

beforeAll(async () => {
  const lists = ['later:MEDIA', ...LISTS.map((name) => `listed:${name}`)];
  const targets = ['awkward', 'refused', 'later', 'listed', 'taken', 'modern', ...lists];
  const paths = [FIXTURES, LATER, folder];
  const description = await described('pyodide', targets, { paths, literals: true });
  expect(description.findings).toEqual([]);
  enums = description.enums;
});

const only = (pattern, options?) =>
  generated(
    enums.map((each) => ({ ...each, wanted: each.wanted && pattern.test(each.origin) })),
    options,
  );

describe('--values', () => {
  test('has the members and labels of --plain, which Python has judged', () => {
    const output = only(/^awkward/, { values: true });
    const [values, plain] = [output, only(/^awkward/, { plain: true })].map(load);
    const defined = [...output.text.matchAll(/const (\S+) = .* (?:strEnum|intEnum|intFlag)\(/g)];
    expect(defined.length).toBeGreaterThan(15);
    let labels = 0;
    for (const [, name] of defined) {
      const asText = (type) => Object.entries(type).map(([key, value]) => [key, String(value)]);
      expect(asText(values[name]), name).toEqual(asText(plain[name]));
      for (const value of Object.values(values[name])) {
        const label = plain[`${name}Labels`]?.[value];
        if (label === undefined) continue;
        expect(labelOf(values[name], value)).toBe(label);
        labels++;
      }
    }
    expect(labels).toBeGreaterThan(5);
  });

  test('keeps aliases, and widens a flag past 31 bits', () => {
    const output = only(/^later\.(Status|Perm|Wide)/, { values: true });
    const { Status, Perm, Wide } = load(output);
    expect([namesOf(Status), Status.PENDING]).toEqual([['IN_REVIEW', 'SENT'], 'review']);
    expect([nameOf(Perm, Perm.READ | Perm.WRITE), isValue(Perm, 4)]).toEqual(['BOTH', false]);
    expect(Wide.LOW | Wide.HIGH).toBe(2n ** 31n + 1n);
    expect(output.notes).toEqual([
      expect.stringMatching(/^later.Wide: a bit that no member has is refused here/),
      expect.stringMatching(/^later.Wide: its values are bigints/),
    ]);
  });

  test.for([
    ['awkward.values.Planet', 'its values are neither all strings nor all integers'],
    ['awkward.values.Tax', 'its values are neither all strings nor all integers'],
    ['refused.Negative', 'it is a flag with a value that is negative or None'],
    ['awkward.names.Codes', 'an object would list its integer-like names first'],
  ])('writes %s as --plain does, and says why', ([origin, why]) => {
    const pattern = new RegExp(`^${origin}$`);
    const { text, notes } = only(pattern, { values: true });
    expect(text).toBe(only(pattern, { plain: true }).text);
    expect(notes).toContain(`${origin}: it is written as --plain writes it, since ${why}.`);
  });

  test('names the attributes that it leaves out', () => {
    expect(only(/^later.Plan/, { values: true }).notes).toEqual([
      'later.Plan: not translated: price (not held by --values).',
    ]);
  });

  test('passes tsc --strict and Biome, and has exact types', () => {
    const user = `
      import type * as all from './values.js';
      type Is<A, B> = [A, B] extends [B, A] ? true : false;
      export const checks: [
        Is<all.Kind, 'book' | 'disc' | 'film'>,
        Is<all.Mode_, 'read-only' | 'readWrite'>,
        Is<all.MEDIA, 0 | 1 | 2>,
        Is<all.Plan, 0 | 1152921504606846976n>,
        Is<all.Bits, number>,
        Is<all.WideBits, bigint>,
      ] = [true, true, true, true, true, true];`;
    const names = { 'later.Mode': 'Mode_', 'later.Perm': 'Bits', 'later.Wide': 'WideBits' };
    const files = [
      write('values.ts', only(/./, { values: true, names }).text),
      write('objects.ts', only(/^(later|listed|taken)/, { memberCase: 'pascal' }).text),
      write('user.ts', user),
    ];
    expect(complaints(files)).toBe('');
  });
});

describe('Literal aliases and lists of choices', () => {
  const listed = () => only(/^(listed|modern)/, { values: true });

  test('give members whose names come from their values, or else their labels', () => {
    const { Color: _, HOSTILE: __, ...rest } = load(listed());
    expect(rest).toEqual({
      Same: { A: 'a', B: 'b' },
      Twin: { A: 'a', B: 'b' },
      Marked: { X: 'x' },
      Joined: { A: 'a', B: 'b', C: 'c' },
      Maybe: { YES: 'yes' },
      Some: { DARK_RED: 'r' },
      Conditional: { ON: 'on' },
      Size: { S: 's', L: 'l' },
      Larger: { L: 'l' },
      Numbers: { _1: 1, MINUS_1: -1, _404: 404, _18446744073709551616: 2n ** 64n },
      Mixed: { A: 'a', _1: 1, TRUE: true },
      Words: {
        TEXT_HTML: 'text/html',
        _2FA: '2fa',
        '-created': '-created',
        CREATED: 'created',
        'A+': 'A+',
        'A-': 'A-',
        EMPTY: '',
        '<=': '<=',
        GRÖSSE: 'größe',
        _1_5: '1-5',
      },
      Units: { VALUE_m: 'm', VALUE_M: 'M', H: 'h' },
      STATES: { D: 'd', IN_REVIEW: 'in-review', LESS_THAN: '<', NOT_SET: '' },
      BY_DICT: { VINYL: 1, VHS_TAPE: 2, EDITORS_PICK_2ND: 3 },
      RATINGS: { _1: 1, _2: 2 },
      REPEATED: { VALUE_1: 1, VALUE_2: 2, LAST: 3 },
    });
  });

  test('come with a report of what they lose', () => {
    const { notes, gaps } = listed();
    expect(notes.map((text) => text.replace('listed.', ''))).toEqual([
      'BY_DICT: not translated: group (not held by --values).',
      'Maybe: None is no member. Add `| null` where it is allowed.',
      expect.stringMatching(/^Mixed: it is written as --plain/),
      expect.stringMatching(/^REPEATED: 3 is listed again/),
      'REPEATED: VALUE_1, VALUE_2 are so called, as they would share a name.',
      'Units: VALUE_m, VALUE_M are so called, as they would share a name.',
    ]);
    expect(gaps).toEqual([expect.stringMatching(/^listed.Bytes has no counterpart: .* bytes/)]);
  });

  test('keep their groups and labels as object enums', () => {
    const { MEDIA, MEDIAEmptyLabel } = load(only(/MEDIA/));
    expect([...MEDIA].map(({ value, label, group }) => [value, label, group])).toEqual([
      [1, 'Vinyl', 'Audio'],
      [2, 'Compact disc', 'Audio'],
      [0, 'Unknown', undefined],
    ]);
    expect(MEDIAEmptyLabel).toBe('No medium');
  });

  test('keep text as text', () => {
    const { HOSTILE } = load(listed());
    expect(Object.entries(HOSTILE).map((pair) => [...pair, labelOf(HOSTILE, pair[1])])).toEqual([
      ["a'\n*/", "a'\n*/", "'); throw 1; ('\u0024{x}`</script>\u2028"],
      ['PROTO', '__proto__', '\\'],
    ]);
  });
});

describe('--member-case pascal', () => {
  const memberCase = 'pascal';

  test('renames members, aliases and references, and no value or label', () => {
    const { Status, Some, Color } = load(only(/^later.Status|Some$/, { memberCase }));
    expect([Status.Pending.name, Status.InReview.value]).toEqual(['InReview', 'review']);
    expect(Status.InReview.label).toBe('In_review');
    expect([Some.DarkRed.value, Color]).toEqual(['r', undefined]);
    expect(only(/awkward.values.Coded/, { memberCase }).text).toContain("First: ['a', Kind.Book,");
    const { Plan } = load(only(/^later.Plan/, { memberCase, values: true }));
    expect(Object.values(Plan).map((each) => labelOf(Plan, each))).toEqual(['Free', 'Very Large']);
  });

  test('refuses two names that collide', () => {
    expect(only(/^listed.Units/, { memberCase }).errors).toEqual([
      'listed.Units: with --member-case, VALUE_m and VALUE_M would both be ValueM. Rename one, or skip the enum with --exclude listed.Units.',
    ]);
  });
});

describe('--name', () => {
  const both = (a, b) => ({ names: { [a]: 'One', [b]: 'One' } });

  test('merges enums that are the same', () => {
    const { text, notes, errors } = only(/Side/, both('later.Order.Side', 'later.Trade.Side'));
    expect([Object.keys(load({ text })), notes, errors]).toEqual([['One'], [], []]);
    expect(text).toContain('From `later.Order.Side` and `later.Trade.Side`.');
  });

  test.for([
    ['listed.Same', 'listed.Joined', 'the member C'],
    ['listed.RATINGS', 'listed.Numbers', 'the member MINUS_1'],
  ])('refuses to merge %s and %s', ([a, b, difference]) => {
    expect(only(/^listed/, both(a, b)).errors).toEqual([
      `${b} and ${a} are both named One, but differ in ${difference}. Give each its own --name.`,
    ]);
  });

  test('names a tuple, and is followed by references', () => {
    const names = { 'awkward.values.Point': 'Place', 'awkward.values.Kind': 'Medium' };
    const { Mixed, Place, Medium } = load(only(/awkward.values.Mixed/, { names }));
    expect(Mixed.PLACE.value).toBeInstanceOf(Place);
    expect(Mixed.MEMBER.value).toBe(Medium.BOOK);
    const clash = both('awkward.values.Point', 'awkward.values.Kind');
    expect(only(/awkward.values.Mixed/, clash).errors).toEqual([
      expect.stringContaining('are both named One, but differ'),
    ]);
  });
});

test('a dataclass gives its fields, to the members of an enum that it is mixed into too', () => {
  const output = only(/Paper|Parcel|Held/);
  const { Paper, Parcel, Held } = load(output);
  expect([Paper.A4.width, Paper.A4.value]).toEqual([210, { width: 210, height: 297 }]);
  expect([Parcel.SMALL.size, Parcel.SMALL.fee, Held.LARGE.value.size]).toEqual([1, '0.10', 9]);
  expect(output.notes).toEqual(['taken.Parcel: not translated: volume.']);
});

test.for([{}, { plain: true }, { values: true }])('the empty label is in the file: %j', (form) => {
  expect(load(only(/^later.Status/, form)).StatusEmptyLabel).toBe('Not chosen');
});

test('an alias that was written as another value has a note', () => {
  expect(only(/Count|Price/).notes).toEqual([
    'taken.Count: YES is 1, not true, as Python takes it for an alias of ONE.',
    'taken.Count: ZERO is false, not 0, as Python takes it for an alias of NO.',
    'taken.Count: ODD_PAIR is [1,2], not [true,2], as Python takes it for an alias of PAIR.',
    'taken.Price: SAME is "1.0", not "1.00", as Python takes it for an alias of LOW.',
    'taken.Price: its values are written as text (Decimal).',
  ]);
});

describe('stored files', () => {
  const names = { 'later.Order.Side': 'Side', 'later.Trade.Side': 'Side' };
  const stored = (name) => readFileSync(join(LATER, `${name}.txt`), 'utf8');

  test.for([
    ['values', /^later/, { values: true, names }],
    ['objects', /^later/, { memberCase: 'pascal', names }],
    ['plain', /^later/, { plain: true }],
    ['first-objects', /^later\.(?!Mode|MEDIA)/, { isFirstRelease: true }],
    ['first-plain', /^later\.(?!Mode|MEDIA)/, { isFirstRelease: true, plain: true }],
  ])('%s has no drift, and still runs', ([name, pattern, options]) => {
    expect(drift(stored(name), only(pattern, options).text)).toEqual([]);
    expect(JSON.stringify(load({ text: stored(name) }).Status)).toBe(
      JSON.stringify(load(only(pattern, options)).Status),
    );
  });

  test('a file of value enums has drifted after an edit to any literal', () => {
    const text = stored('values');
    const edits = editsOf(text);
    expect(edits.length).toBeGreaterThan(25);
    for (const [found, edited] of edits) expect(drift(edited, text), found).not.toEqual([]);
  });
});
