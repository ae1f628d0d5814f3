import { own } from '../../case.ts';

export const extensionCases = [
  own('a custom status is found by value, by name and in iteration', (api, expect) => {
    const { HTTPStatus, ValueError, extendEnum, mergeEnums, repr } = api;
    const Status = mergeEnums('HTTPStatus', HTTPStatus);
    const name = 'MY_CUSTOM_SERVICE_TIMEOUT';
    expect.throws(() => Status(573), ValueError, '573 is not a valid HTTPStatus');
    expect.false(Object.keys(Status).includes(name));
    const added = extendEnum(Status, name, 573, 'Custom service timeout');
    expect.true(Object.keys(Status).includes(name));
    for (const found of [Status(573), Status[name], Status.fromName(name), [...Status].at(-1)]) {
      expect.same(found, added);
    }
    expect.equal(
      [added.value, added.phrase, added.description],
      [573, 'Custom service timeout', ''],
    );
    expect.same(String(added), '573');
    extendEnum(Status, 'CustomTimeout', 537, 'A clearer phrase');
    expect.same(repr([...Status].at(-1)), '<HTTPStatus.CustomTimeout: 537>');
  }),
  own('assigning a code to the enum makes no member', ({ HTTPStatus, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPStatus);
    App.TIMEOUT = 590;
    expect.false(App.has(590));
    expect.false(App.names.includes('TIMEOUT'));
  }),
  own(
    'the shared enums are open to extension',
    ({ HTTPMethod, HTTPStatus, extendEnum }, expect) => {
      expect.same(extendEnum(HTTPStatus, {}), HTTPStatus);
      expect.same(extendEnum(HTTPMethod, {}), HTTPMethod);
    },
  ),
  own('an added status is a full member', ({ HTTPStatus, extendEnum, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPStatus);
    expect.same(App.tryParse('Too Slow'), undefined);
    expect.same(App.nearest(590), App.INTERNAL_SERVER_ERROR);
    const late = extendEnum(App, 'LATE', 590, 'Too Slow', 'It took too long');
    for (const text of ['590', 'late', 'too slow', '590 Too Slow', '590 LATE']) {
      expect.same(App.parse(text), late, text);
    }
    expect.equal([App.nearest(590), App.fromPhrase('Too Slow')], [late, late]);
    expect.equal([late.description, late.isServerError], ['It took too long', true]);
    expect.true(late instanceof App && Object.isFrozen(late));
    expect.same(App['~standard'].validate(590).value, late);
    expect.same(App.toObject().LATE, 590);
  }),
  own('a merged copy has the behaviour and members of its own', (api, expect) => {
    const { HTTPStatus, mergeEnums, repr } = api;
    const App = mergeEnums('App', HTTPStatus, { LATE: [590, 'Too Slow'] });
    expect.same(App.size, HTTPStatus.size + 1);
    expect.notSame(App.OK, HTTPStatus.OK);
    expect.same(App.GONE.description, HTTPStatus.GONE.description);
    expect.same(repr(App.nearest(498)), '<App.BAD_REQUEST: 400>');
    expect.same(App.fromPhrase('Payload Too Large'), App.REQUEST_ENTITY_TOO_LARGE);
    expect.same(App.parse('404 Not Found'), App.NOT_FOUND);
    expect.same(mergeEnums('Again', App).fromPhrase('Too Slow').value, 590);
    expect.equal([HTTPStatus.has(590), HTTPStatus.tryParse('Too Slow')], [false, undefined]);
  }),
  own('a code in use with the same phrase makes an alias', (api, expect) => {
    const { HTTPStatus, aliasOf, extendEnum, mergeEnums } = api;
    const App = mergeEnums('App', HTTPStatus, { FINE: [200, 'OK'], OK: [200, 'OK'] }, HTTPStatus);
    expect.same(App.FINE, App.OK);
    expect.same(extendEnum(App, 'MISSING', 404, 'Not Found'), App.NOT_FOUND);
    expect.same(extendEnum(App, 'LOST', aliasOf('GONE')), App.GONE);
    expect.same(App.size, HTTPStatus.size);
  }),
  own('any code of three digits may be added', ({ HTTPStatus, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPStatus, { LAST: [999, '\t ~\x80\xff'] });
    expect.same(App.nearest(999).phrase, '\t ~\x80\xff');
  }),
  own(
    'a member may hide a look-up of statuses',
    ({ HTTPStatus, mergeEnums, staticsOf }, expect) => {
      const hiding = { get: [590, 'A'], has: [591, 'B'], name: [592, 'C'], nearest: [593, 'D'] };
      const App = mergeEnums('App', HTTPStatus, hiding);
      expect.same(App.parse('593 D'), App.nearest);
      expect.same(staticsOf(App).nearest(498), App.BAD_REQUEST);
    },
  ),
];
