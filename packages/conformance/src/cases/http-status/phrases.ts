import { own } from '../../case.ts';
import { STATUSES } from './table.ts';

const OLDER = {
  'Moved Temporarily': 302,
  'Payload Too Large': 413,
  'Request Entity Too Large': 413,
  REQUEST_TOO_LONG: 413,
  'Request-URI Too Long': 414,
  'Request-URI Too Large': 414,
  'Requested Range Not Satisfiable': 416,
  'Unprocessable Entity': 422,
  'Service Temporarily Unavailable': 503,
};

export const phraseCases = [
  own('StatusPhrase has the phrase of every standard code', ({ StatusPhrase }, expect) => {
    const pairs = STATUSES.map(([, code, phrase]) => [code, phrase]);
    expect.equal(StatusPhrase, Object.fromEntries(pairs));
    expect.true(Object.isFrozen(StatusPhrase));
  }),
  own('fromPhrase finds every status, in any case', ({ HTTPStatus }, expect) => {
    for (const [, code, phrase] of STATUSES) {
      for (const text of [phrase, phrase.toUpperCase(), ` ${phrase.toLowerCase()}\r\n`]) {
        expect.same(HTTPStatus.fromPhrase(text), HTTPStatus(code), text);
      }
    }
  }),
  own('an older phrase is read, and is no member', ({ HTTPStatus }, expect) => {
    for (const [text, code] of Object.entries(OLDER)) {
      expect.same(HTTPStatus.fromPhrase(text), HTTPStatus(code), text);
      expect.same(HTTPStatus.parse(text), HTTPStatus(code), text);
      expect.same(HTTPStatus.parse(`${code} ${text}`), HTTPStatus(code), text);
    }
    for (const name of ['MOVED_TEMPORARILY', 'REQUEST_TOO_LONG', 'PAYLOAD_TOO_LARGE']) {
      expect.ok(HTTPStatus.parse(name), name);
      expect.false(HTTPStatus.members.has(name), name);
    }
  }),
  own('fromPhrase refuses all but a phrase', ({ HTTPStatus, ValueError, repr }, expect) => {
    for (const bad of ['Lost', 'Not', '404', '', ' - ', 'constructor', '__proto__', 404, null]) {
      const message = `${repr(bad)} is not the phrase of any HTTPStatus`;
      expect.throws(() => HTTPStatus.fromPhrase(bad), ValueError, message);
    }
    const long = expect.throws(() => HTTPStatus.fromPhrase('x'.repeat(5000)), ValueError);
    expect.true(long.message.length < 300);
  }),
  own('a phrase of two statuses is ambiguous', ({ HTTPStatus, ValueError, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPStatus, { A: [590, 'Too Slow'], B: [591, 'Too Slow'] });
    const message = "'Too Slow' is ambiguous in App: it matches [<App.A: 590>, <App.B: 591>]";
    expect.throws(() => App.fromPhrase('Too Slow'), ValueError, message);
    expect.throws(() => App.parse('Too Slow'), ValueError, message);
    expect.same(App.tryParse('Too Slow'), undefined);
    expect.same(App.parse('591 Too Slow'), App.B);
  }),
  own('an exact phrase beats a loose one', ({ HTTPStatus, ValueError, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPStatus, { A: [590, 'Re-sign'], B: [591, 'Resign'] });
    expect.same(App.fromPhrase('Re-sign'), App.A);
    expect.same(App.fromPhrase(' Resign '), App.B);
    expect.throws(() => App.fromPhrase('resign'), ValueError, /ambiguous/);
  }),
  own('a current phrase beats an older one', ({ HTTPStatus, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPStatus, { BIG: [590, 'Payload Too Large'] });
    expect.same(App.fromPhrase('payload too large'), App.BIG);
    expect.same(App.parse('413 Payload Too Large'), App.CONTENT_TOO_LARGE);
  }),
  own(
    'blank text does not find an empty phrase',
    ({ HTTPStatus, ValueError, mergeEnums }, expect) => {
      const App = mergeEnums('App', HTTPStatus, { QUIET: [590, ''] });
      expect.same(App.QUIET.phrase, '');
      expect.throws(() => App.fromPhrase(''), ValueError);
      expect.same(App.tryParse(' '), undefined);
    },
  ),
];
