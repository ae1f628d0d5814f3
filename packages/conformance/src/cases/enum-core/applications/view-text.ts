import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { validated } from './ask-schema.ts';

/** Each sort of view of an enum that has a member `SPARE`, the closed ones first. */
function viewsOf({ except, openEnum, subset }: Loose, type: Loose): [Loose[], Loose[]] {
  const names = type.names.filter((name: string) => name !== 'SPARE');
  const closed = [subset(type, ...names), except(type, 'SPARE')];
  return [closed, [type, ...closed].map((each) => openEnum(each))];
}

export const viewTextCases = [
  own('no view drops a sign or a range from text', (api, expect) => {
    const rows: [object, string][] = [
      [{ YOUNG: '1-5', OLD: '6-12' }, '15'],
      [{ A: 'A', B: 'B' }, 'A-'],
      [{ O_POS: 'O+', O_NEG: 'O-' }, 'O'],
      [{ GMT_3: 'GMT+3' }, 'GMT-3'],
    ];
    for (const [body, text] of rows) {
      const [closed, open] = viewsOf(api, api.StrEnum('Code', { ...body, SPARE: 'spare' }));
      for (const View of closed) {
        expect.throws(() => View.parse(text), 'ValueError', /is not an allowed Code/);
        expect.same(View.tryParse(text), undefined, text);
      }
      for (const View of open) {
        expect.equal([View.parse(text).name, View.parse(text).value], [null, text]);
        expect.same(validated(api.textSchema(View), text), View(text), text);
      }
    }
  }),
  own('a view does not judge an error by its words', (api, expect) => {
    const [closed, open] = viewsOf(api, api.StrEnum('Verdict', 'CLEAR SPARE'));
    for (const text of ['the law is ambiguous in places', 'it is past the limit now']) {
      for (const View of open) expect.same(View.parse(text).value, text);
      for (const View of closed) {
        expect.throws(() => View.parse(text), 'ValueError', /; allowed: CLEAR \('clear'\)$/);
        expect.match(validated(View, text), /; allowed: CLEAR \('clear'\)$/);
      }
    }
  }),
  own('a label that is ambiguous is so in every view', (api, expect) => {
    const body = { ADMIN: ['a', 'Owner'], MANAGER: ['m', 'Admin'], SPARE: ['s', 'Spare'] };
    const Role = api.Enum('Role', body, { init: 'value label' });
    const oneOfThem = [api.except(Role, 'ADMIN'), api.subset(Role, 'ADMIN')];
    for (const View of [...viewsOf(api, Role).flat(), ...oneOfThem]) {
      expect.throws(() => View.parse('Admin'), 'ValueError', /is ambiguous in Role/);
      expect.same(View.tryParse('Admin'), undefined);
    }
  }),
  own('no view of a flag reads a negative number or thousands', (api, expect) => {
    for (const Kind of [api.Flag, api.IntFlag]) {
      for (const boundary of ['strict', 'conform', 'eject', 'keep']) {
        const Perm = Kind('Perm', { R: 1, W: 2, SPARE: 4, FAR: 16 }, { boundary });
        for (const View of viewsOf(api, Perm).flat()) {
          for (const given of ['-1', '-R', '-5', -5, -5n, ['R', '-5'], ['R', -5], '16,384']) {
            expect.throws(() => View.parse(given), 'ValueError');
            expect.same(typeof validated(api.textSchema(View), given), 'string', boundary);
          }
          expect.throws(() => View.parse('16,384'), 'ValueError', /is ambiguous in Perm/);
          expect.same(View.tryParse(Symbol('R')), undefined, boundary);
          expect.same(View.parse('1,2'), Perm(3), boundary);
        }
        expect.same(api.openEnum(Perm).parse('16, 384').value, 400, boundary);
      }
    }
  }),
  own('a view of a flag reads the top bit of a signed column', (api, expect) => {
    const Perm = api.Flag('Perm', { R: 1, SPARE: 2, TOP: 2 ** 31 });
    const [closed, open] = viewsOf(api, Perm);
    for (const View of [Perm, ...closed, ...open]) {
      expect.same(View.parse('-2147483647'), Perm.of('R', 'TOP'));
      expect.same(validated(api.textSchema(View), '-2147483647'), Perm.of('R', 'TOP'));
    }
    for (const View of open) {
      for (const given of ['-2147483639', -2147483639]) {
        expect.same(View.parse(given).value, 2 ** 31 + 9);
      }
    }
  }),
  own('no view finds a bigint by an unsafe number', (api, expect) => {
    const body = { R: 1n, SPARE: 2n, AUDIT: 1n << 60n };
    const rounded = JSON.parse(`${2n ** 60n + 3n}`);
    for (const Kind of [api.Flag, api.IntEnum]) {
      for (const View of viewsOf(api, Kind('Perm', body)).flat()) {
        expect.throws(() => View(rounded), 'ValueError');
        expect.throws(() => View.parse(rounded), 'ValueError');
        expect.same(typeof validated(View, rounded), 'string');
      }
    }
  }),
  own('a view writes no JSON that would find another member', (api, expect) => {
    const Span = api.Enum('Span', { DEFAULT: null, FOREVER: Infinity, DAY: 1, SPARE: 2 });
    for (const View of viewsOf(api, Span).flat()) {
      expect.throws(() => JSON.stringify(View(Infinity)), 'ValueError');
      expect.same(validated(View, null), Span.DEFAULT);
    }
  }),
];
