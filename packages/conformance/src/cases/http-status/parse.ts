import { own } from '../../case.ts';
import { STATUSES } from './table.ts';

export const parseCases = [
  own('parse reads every status by code, name and phrase', ({ HTTPStatus }, expect) => {
    for (const [name, code, phrase] of STATUSES) {
      for (const text of [`${code}`, name, phrase, `${code} ${phrase}`, `${code} ${name}`]) {
        expect.same(HTTPStatus.parse(text), HTTPStatus(code), text);
      }
    }
  }),
  own('parse reads a status as people type it', ({ HTTPStatus }, expect) => {
    const words = ['not-found', 'Not Found', 'notFound', 'not\u00a0found', 'NOT  FOUND'];
    const lines = [
      '404 not found',
      '404\u00a0Not\u00a0Found',
      '404\tNot Found',
      '404: Not Found',
      '404 - Not Found',
      '404-not-found',
    ];
    for (const core of [
      '404',
      'HTTPStatus.NOT_FOUND',
      '404 HTTPStatus.NOT_FOUND',
      ...words,
      ...lines,
    ]) {
      for (const text of [core, `  ${core} `, `\ufeff${core}`, `${core}\r`, `\u00a0${core}\r\n`]) {
        expect.same(HTTPStatus.parse(text), HTTPStatus.NOT_FOUND, JSON.stringify(text));
      }
    }
  }),
  own('parse takes any apostrophe or hyphen in a phrase', ({ HTTPStatus }, expect) => {
    for (const text of ["i'm a teapot", 'I\u2019m a Teapot', '418 Im a teapot', "I'M_A_TEAPOT"]) {
      expect.same(HTTPStatus.parse(text), HTTPStatus.IM_A_TEAPOT, text);
    }
    for (const text of ['Multi\u2010Status', 'multi\u2011status', 'Multi Status']) {
      expect.same(HTTPStatus.fromPhrase(text), HTTPStatus.MULTI_STATUS, text);
    }
  }),
  own('parse reads accents composed or decomposed', ({ HTTPStatus, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPStatus, {
      LATE: [590, 'D\u00e9lai'],
      BIG: [591, 'Zu gro\u00df'],
    });
    for (const text of ['D\u00e9lai', 'De\u0301lai', 'DE\u0301LAI', '590 de\u0301lai']) {
      expect.same(App.parse(text), App.LATE, text);
    }
    for (const text of ['ZU GROSS', 'ZU GRO\u1e9e']) expect.same(App.parse(text), App.BIG, text);
    expect.same(App.tryParse('Delai'), undefined);
  }),
  own('parse refuses a code with other words', ({ HTTPStatus, ValueError }, expect) => {
    for (const text of [
      '404 Forbidden',
      '404 Lost',
      '404 Not Found yet',
      '404 Payload Too Large',
    ]) {
      const message = `'${text}' is not a valid HTTPStatus; the phrase of 404 is 'Not Found'`;
      expect.throws(() => HTTPStatus.parse(text), ValueError, message);
    }
    expect.same(HTTPStatus.tryParse('404 Not Found\nand more'), undefined);
  }),
  own('parse suggests the nearest status', ({ HTTPStatus, ValueError }, expect) => {
    const message = "'not fuond' is not a valid HTTPStatus; the nearest name is 'NOT_FOUND'";
    expect.throws(() => HTTPStatus.parse('not fuond'), ValueError, message);
  }),
  own('parse finds no status in other text', ({ HTTPStatus, ValueError }, expect) => {
    const numbers = [
      '299',
      '299 OK',
      '-404',
      '-404 Not Found',
      '4040',
      '1404 Not Found',
      '404.5',
      '4 04',
    ];
    for (const text of ['', ' ', 'toString', 'x 404 Not Found', 'METHOD_FAILURE', ...numbers]) {
      expect.throws(() => HTTPStatus.parse(text), ValueError, /is not a valid HTTPStatus/);
      expect.same(HTTPStatus.tryParse(text), undefined, text);
    }
  }),
  own('parse looks up what is not text', ({ HTTPStatus }, expect) => {
    expect.same(HTTPStatus.parse(404), HTTPStatus.NOT_FOUND);
    expect.same(HTTPStatus.parse(HTTPStatus.OK), HTTPStatus.OK);
    expect.same(HTTPStatus.tryParse(null), undefined);
  }),
  own('parse reads a method as people type it', ({ HTTPMethod, ValueError }, expect) => {
    for (const text of [
      'GET',
      'get',
      ' Get ',
      '\ufeffget',
      'GET\r',
      '\u00a0get',
      'HTTPMethod.GET',
    ]) {
      expect.same(HTTPMethod.parse(text), HTTPMethod.GET, JSON.stringify(text));
    }
    const message = "'postt' is not a valid HTTPMethod; the nearest name is 'POST'";
    expect.throws(() => HTTPMethod.parse('postt'), ValueError, message);
  }),
  own(
    'parse says when two methods differ only in case',
    ({ HTTPMethod, ValueError, mergeEnums }, expect) => {
      const App = mergeEnums('App', HTTPMethod, { LOWER: ['get', 'Another method'] });
      expect.equal([App.parse('GET'), App.parse('get')], [App.GET, App.LOWER]);
      expect.throws(() => App.parse('Get'), ValueError, /'Get' is ambiguous in App/);
    },
  ),
  own('parse reads a status as logs and frameworks write it', ({ HTTPStatus }, expect) => {
    for (const text of [
      'HTTP/1.1 404 Not Found',
      'HTTP/2 404 \r\n',
      'http/1.0 404',
      'HTTP 404',
      'HTTP404',
      'HTTP Error 404: Not Found',
      'Error 404',
      'Status: 404 Not Found',
      'Not Found (404)',
      '404 (Not Found)',
      'HTTP_404_NOT_FOUND',
      'status.HTTP_404_NOT_FOUND',
      '404.0',
      '<HTTPStatus.NOT_FOUND: 404>',
    ]) {
      expect.same(HTTPStatus.parse(text), HTTPStatus.NOT_FOUND, JSON.stringify(text));
    }
    expect.same(HTTPStatus.parse('HTTP_413_REQUEST_ENTITY_TOO_LARGE'), HTTPStatus(413));
  }),
  own('parse refuses a line whose parts disagree', ({ HTTPStatus, ValueError }, expect) => {
    for (const text of ['HTTP/1.1 404 OK', 'Forbidden (404)', 'HTTP_404_GONE']) {
      const message = `'${text}' is not a valid HTTPStatus; the phrase of 404 is 'Not Found'`;
      expect.throws(() => HTTPStatus.parse(text), ValueError, message);
    }
    for (const text of ['HTTP/1.1', 'HTTP/1.1 299', 'HTTP/1404', 'HTTP 4040', 'HTTP -404']) {
      expect.throws(
        () => HTTPStatus.parse(text),
        ValueError,
        `'${text}' is not a valid HTTPStatus`,
      );
    }
  }),
  own('fromPhrase takes 1,000,000 characters and no more', ({ HTTPStatus, ValueError }, expect) => {
    const longest = 'Not Found'.padEnd(1_000_000);
    const message = 'the text for HTTPStatus.fromPhrase is past the limit of 1,000,000 characters';
    expect.same(HTTPStatus.fromPhrase(longest), HTTPStatus.NOT_FOUND);
    expect.throws(() => HTTPStatus.fromPhrase(`${longest} `), ValueError, message);
  }),

  own('parse drops no sign from a phrase or a code', ({ HTTPStatus }, expect) => {
    for (const text of ['-Not Found', 'OK-', '-404', '404-', '4-04', '-404 Not Found']) {
      expect.same(HTTPStatus.tryParse(text), undefined, text);
    }
    expect.throws(() => HTTPStatus.fromPhrase('OK-'), 'ValueError');
    for (const text of ['not-found', '404 - Not Found', '404-not-found']) {
      expect.same(HTTPStatus.parse(text), HTTPStatus.NOT_FOUND, text);
    }
  }),
];
