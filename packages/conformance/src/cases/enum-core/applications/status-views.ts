import { own } from '../../../case.ts';
import { described, validated } from './ask-schema.ts';

export const statusViewCases = [
  own(
    'a subset of the statuses names its four redirects',
    ({ HTTPStatus, choices, subset, textSchema }, expect) => {
      const Redirect = subset(
        HTTPStatus,
        'MOVED_PERMANENTLY',
        'FOUND',
        'TEMPORARY_REDIRECT',
        'PERMANENT_REDIRECT',
      );
      const { FOUND } = HTTPStatus;
      expect.equal(
        [
          Redirect(302),
          Redirect.fromPhrase('found'),
          Redirect.nearest(302),
          validated(textSchema(Redirect), '302 Found'),
        ],
        Array(4).fill(FOUND),
      );
      expect.equal(described(Redirect), { type: 'integer', enum: [301, 302, 307, 308] });
      expect.throws(
        () => Redirect(303),
        'ValueError',
        '303 is not an allowed HTTPStatus; allowed: MOVED_PERMANENTLY (301), FOUND (302), TEMPORARY_REDIRECT (307), PERMANENT_REDIRECT (308)',
      );
      expect.throws(() => Redirect.fromPhrase('OK'), 'ValueError', /not an allowed HTTPStatus/);
      expect.throws(() => Redirect.nearest(399), 'ValueError', /not an allowed HTTPStatus/);
      expect.equal(choices(subset(HTTPStatus, 'OK', 'IM_USED')), [
        { value: 200, label: 'OK' },
        { value: 226, label: 'IM Used' },
      ]);
    },
  ),
  own(
    'an open status keeps a code, and an open method a token',
    ({ HTTPMethod, HTTPStatus, openEnum, repr }, expect) => {
      const Status = openEnum(HTTPStatus);
      const kept = Status(587);
      expect.equal(
        [kept.name, +kept, kept.isServerError, kept.phrase, Status.parse('587')],
        [null, 587, true, undefined, kept],
      );
      expect.equal([42, 1000, '587'].map(Status.get), [undefined, undefined, undefined]);
      const Method = openEnum(HTTPMethod);
      expect.equal(
        [repr(Method('MKCALENDAR')), Method.get('GET /')],
        ["<HTTPMethod: 'MKCALENDAR'>", undefined],
      );
    },
  ),
];
