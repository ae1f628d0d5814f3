/** The phrases that are not their member's name in title case. */
const IRREGULAR: Record<number, string> = {
  200: 'OK',
  203: 'Non-Authoritative Information',
  207: 'Multi-Status',
  226: 'IM Used',
  414: 'URI Too Long',
  418: "I'm a Teapot",
  505: 'HTTP Version Not Supported',
};

/** What earlier RFCs, servers and the `http-status-codes` package call some standard codes. */
export const OLDER_PHRASES: Record<number, readonly string[]> = {
  302: ['Moved Temporarily'],
  413: ['Payload Too Large', 'Request Entity Too Large', 'Request Too Long'],
  414: ['Request-URI Too Long', 'Request-URI Too Large'],
  416: ['Requested Range Not Satisfiable'],
  422: ['Unprocessable Entity'],
  503: ['Service Temporarily Unavailable'],
};

/** The phrase of a standard status. Deriving it keeps a second list of names out of bundles. */
export function standardPhrase(name: string, code: number): string {
  const words = name.replaceAll('_', ' ');
  return IRREGULAR[code] ?? words.replace(/\B\w/g, (letter) => letter.toLowerCase());
}
