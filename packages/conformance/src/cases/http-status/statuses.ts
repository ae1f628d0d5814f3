import { own } from '../../case.ts';
import { ALIASES, STATUSES } from './table.ts';

const CLASSES = ['isInformational', 'isSuccess', 'isRedirection', 'isClientError', 'isServerError'];

export const statusCases = [
  own('an older name is an alias', ({ HTTPStatus, repr }, expect) => {
    expect.same(repr(HTTPStatus.REQUEST_ENTITY_TOO_LARGE), '<HTTPStatus.CONTENT_TOO_LARGE: 413>');
    for (const [name, code] of ALIASES) expect.same(HTTPStatus[name], HTTPStatus(code), name);
  }),
  own('an unknown code is a ValueError', ({ HTTPStatus, ValueError }, expect) => {
    expect.throws(() => HTTPStatus(299), ValueError, '299 is not a valid HTTPStatus');
    expect.throws(() => HTTPStatus('404'), ValueError, "'404' is not a valid HTTPStatus");
    expect.same(HTTPStatus.get(299), undefined);
    expect.false(HTTPStatus.has(299));
  }),
  own('a status acts as its code', ({ HTTPStatus, format, repr }, expect) => {
    const status = HTTPStatus.NOT_FOUND;
    expect.equal([`${status}`, +status, format(status, '05d')], ['404', 404, '00404']);
    expect.same(JSON.stringify({ status }), '{"status":404}');
    expect.true(status.equals(404));
    expect.true(status instanceof HTTPStatus);
    expect.same(repr(HTTPStatus), "<enum 'HTTPStatus'>");
  }),
  own('a status cannot be changed', ({ HTTPStatus, AttributeError }, expect) => {
    expect.false(Reflect.set(HTTPStatus.OK, 'phrase', 'Fine'));
    expect.throws(() => Reflect.set(HTTPStatus, 'OK', 1), AttributeError);
    expect.same(HTTPStatus.OK.phrase, 'OK');
  }),
  own('a status is in the class of its first digit', ({ HTTPStatus, mergeEnums }, expect) => {
    const edges = [199, 299, 399, 499, 599, 600, 999].map((code) => [
      `C${code}`,
      [code, `Edge ${code}`],
    ]);
    for (const status of mergeEnums('Edges', HTTPStatus, edges)) {
      const digit = Number(String(status)[0]);
      const wanted = CLASSES.map((_, index) => index + 1 === digit);
      expect.equal(
        CLASSES.map((key) => status[key]),
        wanted,
        status.name,
      );
    }
  }),
  own('only 1xx, 204, 205 and 304 allow no body', ({ HTTPStatus, mergeEnums }, expect) => {
    const bodiless = [100, 101, 102, 103, 204, 205, 304];
    for (const [name, code] of STATUSES) {
      expect.same(HTTPStatus(code).allowsBody, !bodiless.includes(code), name);
    }
    const App = mergeEnums('App', HTTPStatus, { WAIT: [199, 'Wait'], ODD: [999, 'Odd'] });
    expect.equal([App.WAIT.allowsBody, App.ODD.allowsBody], [false, true]);
  }),
  own('nearest gives a known code its own member', ({ HTTPStatus }, expect) => {
    for (const [name, code] of STATUSES) expect.same(HTTPStatus.nearest(code).name, name);
    expect.same(HTTPStatus.nearest(HTTPStatus.GONE), HTTPStatus.GONE);
  }),
  own('nearest gives an unknown code the first of its class', ({ HTTPStatus }, expect) => {
    const found = [199, 299, 306, 498, 599, 600, 999].map(HTTPStatus.nearest);
    expect.equal(found, [100, 200, 300, 400, 500, 500, 500].map(HTTPStatus));
  }),
  own('nearest refuses what is no code', ({ HTTPStatus, ValueError, repr }, expect) => {
    for (const bad of [0, 99, 1000, -404, 404.5, Number.NaN, '499', null, undefined]) {
      expect.throws(
        () => HTTPStatus.nearest(bad),
        ValueError,
        `${repr(bad)} is not a valid HTTPStatus`,
      );
    }
  }),
  own('StatusCode has every standard name as a plain number', ({ StatusCode }, expect) => {
    const pairs = [...STATUSES, ...ALIASES].map(([name, code]) => [name, code]);
    expect.equal({ ...StatusCode }, Object.fromEntries(pairs));
    expect.true(Object.isFrozen(StatusCode));
  }),
  own('the package has what everyday use needs', ({ exportsOf }, expect) => {
    const errors = ['AttributeError', 'KeyError', 'ValueError'];
    for (const name of [...errors, 'aliasOf', 'auto', 'extendEnum', 'mergeEnums', 'repr']) {
      expect.same(typeof exportsOf('http-status')[name], 'function', name);
    }
  }),
];
