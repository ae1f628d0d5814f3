// No two of these share a name, a code or a phrase, with each other or with a standard status.

/**
 * The codes that nginx adds. Most appear only in its logs and its `error_page` rules.
 *
 * @example
 * extendEnum(HTTPStatus, nginx)(499).phrase; // 'Client Closed Request'
 */
export const nginx = {
  NO_RESPONSE: [444, 'No Response', 'The server closed the connection without a response'],
  REQUEST_HEADER_TOO_LARGE: [
    494,
    'Request Header Too Large',
    'A header or a cookie is larger than the server accepts',
  ],
  SSL_CERTIFICATE_ERROR: [
    495,
    'SSL Certificate Error',
    'The certificate of the client is not valid',
  ],
  SSL_CERTIFICATE_REQUIRED: [496, 'SSL Certificate Required', 'The client sent no certificate'],
  HTTP_REQUEST_SENT_TO_HTTPS_PORT: [
    497,
    'HTTP Request Sent to HTTPS Port',
    'The request came unencrypted to a port that expects TLS',
  ],
  CLIENT_CLOSED_REQUEST: [499, 'Client Closed Request', 'The client hung up before the response'],
} as const;

/**
 * The codes that Cloudflare adds, for faults between it and the origin server.
 *
 * @example
 * mergeEnums('EdgeStatus', HTTPStatus, cloudflare)(521).phrase; // 'Web Server Is Down'
 */
export const cloudflare = {
  WEB_SERVER_RETURNED_AN_UNKNOWN_ERROR: [
    520,
    'Web Server Returned an Unknown Error',
    'The origin gave an empty or unreadable response',
  ],
  WEB_SERVER_IS_DOWN: [521, 'Web Server Is Down', 'The origin refused the connection'],
  CONNECTION_TIMED_OUT: [
    522,
    'Connection Timed Out',
    'The origin did not accept the connection in time',
  ],
  ORIGIN_IS_UNREACHABLE: [523, 'Origin Is Unreachable', 'There is no route to the origin'],
  A_TIMEOUT_OCCURRED: [
    524,
    'A Timeout Occurred',
    'The origin accepted the connection but gave no response in time',
  ],
  SSL_HANDSHAKE_FAILED: [525, 'SSL Handshake Failed', 'The TLS handshake with the origin failed'],
  INVALID_SSL_CERTIFICATE: [
    526,
    'Invalid SSL Certificate',
    'The certificate of the origin is not valid',
  ],
  RAILGUN_ERROR: [527, 'Railgun Error', 'The Railgun link to the origin broke'],
  ORIGIN_UNAVAILABLE: [
    530,
    'Origin Unavailable',
    'The origin was not reached; a 1xxx code in the content says why',
  ],
} as const;

/**
 * The codes that Microsoft's IIS adds. Its 451 is left out, as that code is a standard one.
 *
 * @example
 * extendEnum(HTTPStatus, iis)(449).phrase; // 'Retry With'
 */
export const iis = {
  LOGIN_TIMEOUT: [440, 'Login Timeout', 'The session ended, and the client must log in again'],
  RETRY_WITH: [449, 'Retry With', 'The client should repeat the request with more information'],
} as const;

/**
 * The codes that the load balancers of AWS add. The phrases are this package's own.
 *
 * @example
 * extendEnum(HTTPStatus, aws)(460).phrase; // 'Client Closed Connection'
 */
export const aws = {
  CLIENT_CLOSED_CONNECTION: [
    460,
    'Client Closed Connection',
    'The client hung up before the load balancer timed out',
  ],
  TOO_MANY_FORWARDED_ADDRESSES: [
    463,
    'Too Many Forwarded Addresses',
    'The X-Forwarded-For header lists more addresses than the load balancer accepts',
  ],
  INCOMPATIBLE_PROTOCOL_VERSIONS: [
    464,
    'Incompatible Protocol Versions',
    'The request and the target group use different versions of HTTP',
  ],
  IDENTITY_PROVIDER_ERROR: [
    561,
    'Identity Provider Error',
    'The identity provider gave an error while logging the user in',
  ],
} as const;
