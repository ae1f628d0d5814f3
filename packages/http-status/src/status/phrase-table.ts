import { StatusCode } from './codes.ts';
import { standardPhrase } from './phrases.ts';

function listPhrases(): Record<StatusCode, string> {
  const phrases = {} as Record<StatusCode, string>;
  // An alias follows its member in the table.
  for (const [name, code] of Object.entries(StatusCode)) {
    phrases[code] ??= standardPhrase(name, code);
  }
  return phrases;
}

/**
 * The phrase of each standard status code, as a plain table. It brings none of the enum's code into
 * a bundle, and does not gain the statuses that a program adds to `HTTPStatus`.
 *
 * @example
 * StatusPhrase[StatusCode.NOT_FOUND]; // 'Not Found'
 * StatusPhrase[response.status] ?? 'Unknown';
 */
export const StatusPhrase: { readonly [Code in StatusCode]: string } & {
  readonly [code: number]: string | undefined;
} = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ listPhrases());
