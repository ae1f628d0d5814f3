import type { Loose } from '../../api.ts';
import { own, type Topic } from '../../case.ts';

export const parseCases: Topic = [
  own('parse reads a value, a name or a label, however it is spelt', (api, expect) => {
    const Status = api.strEnum('Status', 'DRAFT IN_REVIEW', { labels: { DRAFT: 'Not sent yet' } });
    for (const text of ['in_review', 'IN_REVIEW', ' In review\r', 'Status.IN_REVIEW']) {
      expect.same(api.parse(Status, text), 'in_review', text);
    }
    for (const text of ['not sent yet', "<Status.DRAFT: 'draft'>"]) {
      expect.same(api.parse(Status, text), 'draft', text);
    }
  }),

  own('parse gives a number, and zero is no miss', ({ intEnum, parse, tryParse }, expect) => {
    const Priority = intEnum('Priority', { LOW: 0, HIGH: 2, TOP: 2, HUGE: 2n ** 64n });
    for (const text of ['0', '-0', 'low', 0, -0])
      expect.same(tryParse(Priority, text), 0, `${text}`);
    for (const text of ['2', '2.0', '02', 'top', 2])
      expect.same(parse(Priority, text), 2, `${text}`);
    expect.same(parse(Priority, '18446744073709551616'), 2n ** 64n);
    for (const text of ['', '1', '2.5', 2 ** 64, false, null, undefined, [2], {}]) {
      expect.same(tryParse(Priority, text), undefined, `${text}`);
    }
  }),

  own('an error of parse names the cause', ({ strEnum, intEnum, parse, ValueError }, expect) => {
    const Status = strEnum('Status', { DRAFT: 'd', UP: 'x', up: 'y' });
    const refuses = (type: Loose, text: unknown, message: string | RegExp): unknown =>
      expect.throws(() => parse(type, text), ValueError, message);
    refuses(Status, 'drfat', "'drfat' is not a valid Status; the nearest name is 'DRAFT'");
    refuses(Status, 7, '7 is not a valid Status');
    refuses(
      Status,
      'Up',
      "'Up' is ambiguous in Status: it matches [<Status.UP: 'x'>, <Status.up: 'y'>]",
    );
    refuses(Status, 'd'.padEnd(1_000_001), /past the limit of 1,000,000 characters/);
    refuses(intEnum('N', { ONE: 1, K: 1000 }), '1,000', /it has thousands or decimals/);
    const loop: unknown[] = [];
    refuses(Status, [loop, loop.push(loop)], /is not a valid Status/);
    expect.throws(() => parse(undefined, 'd'), TypeError);
  }),

  own('parse reads the parts of a flag, joined or in a list', (api, expect) => {
    for (const bigint of [false, true]) {
      const Perm = api.intFlag('Perm', 'READ WRITE ADMIN', { bigint });
      const typed = bigint ? BigInt : Number;
      const texts = ['5', '0b101', 'READ|ADMIN', 'read, admin', 'read admin', '1+ADMIN', 'Perm(5)'];
      for (const text of [...texts, 5, 5n, ['read', 4], new Set(['1', 'admin'])]) {
        expect.same(api.parse(Perm, text), typed(5), `${text}`);
      }
      for (const text of ['', '0', []]) expect.same(api.parse(Perm, text), typed(0));
      for (const text of ['8', 'READ|8', 9, ['READ', 8]]) {
        expect.throws(() => api.parse(Perm, text), api.ValueError, /bits that no member has/);
      }
      for (const text of ['READ||ADMIN', 'READ|OTHER', 1.5, 2 ** 60, [['READ']], [null], null]) {
        expect.same(api.tryParse(Perm, text), undefined, `${text}`);
      }
    }
  }),

  own('parse reads back the name of every value of a flag', (api, expect) => {
    const Perm = api.intFlag('Perm', { NONE: 0, R: 1, W: 2, RW: 3, X: 4, HIGH: 24 });
    for (let value = 0; value < 32; value++) {
      if (!api.isValue(Perm, value)) continue;
      expect.same(api.parse(Perm, api.nameOf(Perm, value)), value, `${value}`);
    }
  }),

  own('parse reads a native enum and an object of constants', ({ parse, tryParse }, expect) => {
    const Native = { 0: 'Low', 1: 'VeryHigh', Low: 0, VeryHigh: 1, Other: 'other' };
    const texts = ['0', 'Low', 'very high', 'OTHER'];
    expect.equal(
      texts.map((text) => parse(Native, text)),
      [0, 0, 1, 'other'],
    );
    expect.same(tryParse(Native, 'toString'), undefined);
    expect.same(tryParse({ A: 1, B: 2 }, 'A|B'), undefined);
    expect.same(parse({ NONE: null }, 'none'), null);
  }),
];
