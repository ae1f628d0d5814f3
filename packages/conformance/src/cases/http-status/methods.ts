import { own } from '../../case.ts';

const NAMES = ['CONNECT', 'DELETE', 'GET', 'HEAD', 'OPTIONS', 'PATCH', 'POST', 'PUT', 'TRACE'];
const SAFE = ['GET', 'HEAD', 'OPTIONS', 'TRACE'];

export const methodCases = [
  own('HTTPMethod has the nine methods of CPython', ({ HTTPMethod }, expect) => {
    expect.equal(HTTPMethod.names.slice(0, 9), NAMES);
    expect.equal(HTTPMethod.values.slice(0, 9), NAMES);
    const descriptions = NAMES.map((name) => HTTPMethod(name).description);
    for (const description of descriptions) expect.match(description, /^[A-Z]\w* \w/);
    expect.same(new Set(descriptions).size, 9);
  }),
  own('a method acts as its text', ({ HTTPMethod, StrEnum }, expect) => {
    const method = HTTPMethod.GET;
    expect.true(method instanceof StrEnum);
    expect.true(method.equals('GET'));
    expect.equal([`${method} /`, JSON.stringify(method)], ['GET /', '"GET"']);
  }),
  own('the repr of a method leaves out its value', ({ HTTPMethod, mergeEnums, repr }, expect) => {
    expect.same(repr(HTTPMethod.GET), '<HTTPMethod.GET>');
    const App = mergeEnums('App', HTTPMethod, { name: ['M-SEARCH', 'Finds devices'] });
    expect.same(repr([App.GET, App.name]), '[<App.GET>, <App.name>]');
  }),
  own('a method is looked up in its exact case', ({ HTTPMethod, ValueError }, expect) => {
    expect.throws(() => HTTPMethod('get'), ValueError, "'get' is not a valid HTTPMethod");
  }),
  own('methods are safe and idempotent as in RFC 9110', ({ HTTPMethod }, expect) => {
    for (const name of NAMES) {
      expect.same(HTTPMethod[name].isSafe, SAFE.includes(name), name);
      expect.same(HTTPMethod[name].isIdempotent, [...SAFE, 'DELETE', 'PUT'].includes(name), name);
    }
  }),
];
