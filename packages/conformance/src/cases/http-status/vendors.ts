import { own } from '../../case.ts';

const CODES = {
  nginx: {
    NO_RESPONSE: 444,
    REQUEST_HEADER_TOO_LARGE: 494,
    SSL_CERTIFICATE_ERROR: 495,
    SSL_CERTIFICATE_REQUIRED: 496,
    HTTP_REQUEST_SENT_TO_HTTPS_PORT: 497,
    CLIENT_CLOSED_REQUEST: 499,
  },
  cloudflare: {
    WEB_SERVER_RETURNED_AN_UNKNOWN_ERROR: 520,
    WEB_SERVER_IS_DOWN: 521,
    CONNECTION_TIMED_OUT: 522,
    ORIGIN_IS_UNREACHABLE: 523,
    A_TIMEOUT_OCCURRED: 524,
    SSL_HANDSHAKE_FAILED: 525,
    INVALID_SSL_CERTIFICATE: 526,
    RAILGUN_ERROR: 527,
    ORIGIN_UNAVAILABLE: 530,
  },
  iis: { LOGIN_TIMEOUT: 440, RETRY_WITH: 449 },
  aws: {
    CLIENT_CLOSED_CONNECTION: 460,
    TOO_MANY_FORWARDED_ADDRESSES: 463,
    INCOMPATIBLE_PROTOCOL_VERSIONS: 464,
    IDENTITY_PROVIDER_ERROR: 561,
  },
};

export const vendorCases = [
  ...Object.entries(CODES).map(([vendor, codes]) =>
    own(`the codes of ${vendor} extend the statuses`, (api, expect) => {
      const { HTTPStatus, StatusCode, extendEnum, mergeEnums } = api;
      const entries = api.exportsOf('http-status/vendors')[vendor];
      expect.equal(Object.keys(entries), Object.keys(codes));
      const App = extendEnum(mergeEnums('App', HTTPStatus), entries);
      for (const [name, code] of Object.entries(codes)) {
        expect.same(App(code).name, name);
        expect.same(App(code).phrase.toUpperCase().replaceAll(' ', '_'), name);
        expect.match(App(code).description, /^[A-Z]\w* \w/, name);
        expect.false(Object.values(StatusCode).includes(code), name);
      }
    }),
  ),
  own(
    'all vendors merge together',
    ({ HTTPStatus, aws, cloudflare, iis, mergeEnums, nginx }, expect) => {
      const All = mergeEnums('All', HTTPStatus, nginx, cloudflare, iis, aws);
      expect.same(All.size, HTTPStatus.size + 21);
      for (const status of All) expect.same(All.fromPhrase(status.phrase), status);
    },
  ),
];
