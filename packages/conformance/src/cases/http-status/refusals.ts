import type { Loose } from '../../api.ts';
import { own } from '../../case.ts';

export const refusalCases = [
  own('a code must have three digits', (api, expect) => {
    const { HTTPStatus, ValueError, extendEnum, mergeEnums, repr } = api;
    const App = mergeEnums('App', HTTPStatus);
    const refuses = (code: unknown, type: Loose): void => {
      const message = `App.X needs an integer code from 100 to 999, not ${repr(code)}`;
      expect.throws(() => extendEnum(App, 'X', code, 'Phrase'), type, message);
    };
    for (const code of [99, 1000, 0, -590]) refuses(code, ValueError);
    for (const code of [590.5, Number.NaN, '590', null, true]) refuses(code, TypeError);
    expect.same(App.size, HTTPStatus.size);
  }),
  own('a phrase must fit in a status line', (api, expect) => {
    const { HTTPStatus, ValueError, extendEnum, mergeEnums, repr } = api;
    const App = mergeEnums('App', HTTPStatus);
    for (const phrase of [
      'A\r\nB: c',
      'A\n',
      '\rA',
      'A\0',
      'A\x1f',
      'A\x7f',
      '\u0100',
      '\u{1f600}',
    ]) {
      const message = `App.X needs a phrase of Latin-1 text without control characters, not ${repr(phrase)}`;
      expect.throws(() => extendEnum(App, 'X', 590, phrase), ValueError, message);
    }
    expect.false(App.has(590));
  }),
  own('a status needs a code, a phrase and at most a description', (api, expect) => {
    const { HTTPStatus, IntEnum, extendEnum, mergeEnums, repr } = api;
    const App = mergeEnums('App', HTTPStatus);
    for (const args of [[590], [590, 5], [590, 'A', 5], [590, 'A', null], [590, 'A', 'B', 'C']]) {
      const message = `App.X needs [code, phrase, description?], not ${repr(args)}`;
      expect.throws(() => extendEnum(App, 'X', ...args), TypeError, message);
      expect.throws(() => mergeEnums('App', HTTPStatus, { X: args }), TypeError, message);
    }
    const Bare = IntEnum('Bare', { X: 590 });
    expect.throws(
      () => mergeEnums('App', HTTPStatus, Bare),
      TypeError,
      /App\.X needs \[code, phrase/,
    );
  }),
  own('a code in use with another phrase is refused', (api, expect) => {
    const { HTTPStatus, ValueError, extendEnum, mergeEnums } = api;
    const App = mergeEnums('App', HTTPStatus);
    expect.throws(
      () => extendEnum(App, 'LOST', 404, 'Lost'),
      ValueError,
      "App.LOST has the code of <App.NOT_FOUND: 404>; use another, or the phrase 'Not Found' for an alias",
    );
    const Other = mergeEnums('Other', HTTPStatus, { B: [590, 'B'] });
    for (const more of [
      [{ OK: [200, 'Fine'] }],
      [{ A: [590, 'A'], B: [590, 'B'] }],
      [{ A: [590, 'A'] }, Other],
    ]) {
      expect.throws(() => mergeEnums('App', HTTPStatus, ...more), ValueError, /has the code of/);
    }
  }),
  own('a name in use is refused', ({ HTTPStatus, extendEnum, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPStatus);
    expect.throws(
      () => extendEnum(App, 'OK', 590, 'Fine'),
      TypeError,
      "'OK' already in use as <App.OK: 200>",
    );
    expect.throws(() => mergeEnums('App', HTTPStatus, { OK: [590, 'Fine'] }), TypeError);
  }),
  own('a refused extension adds no status', (api, expect) => {
    const { HTTPStatus, ValueError, extendEnum, mergeEnums } = api;
    const App = mergeEnums('App', HTTPStatus);
    const entries = { GOOD: [590, 'Too Slow'], BAD: [404, 'Lost'] };
    expect.throws(() => extendEnum(App, entries), ValueError);
    expect.equal(App.names, HTTPStatus.names);
    expect.equal(
      [App.GOOD, App.get(590), App.tryParse('Too Slow')],
      [undefined, undefined, undefined],
    );
    expect.same(extendEnum(App, 'GOOD', 590, 'Another Phrase').phrase, 'Another Phrase');
  }),
];
