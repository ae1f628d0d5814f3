import { compose } from '../compose.ts';

// Between two words, or the two that lead a command's option. Any other hyphen is a sign.
const JOINS_WORDS = /(?<=[\p{L}\p{M}\p{N}])(-|\s+-\s+)(?=[\p{L}\p{N}])|^\s*--(?=\p{L})/gu;

/**
 * Text without its letter case and what joins its words. It keeps what changes the meaning: a sign,
 * as in `A-` and `1e-5`, and the gap between two digits, as in `1-5`. Where text is `signed`, the
 * hyphen of `GMT-3` is a sign too; elsewhere it is that of `utf-8`.
 */
export function fold(text: string, signed?: boolean): string {
  // Through both cases, so that 'ẞ' meets 'ß', and that meets 'SS'.
  return compose(text.toLowerCase().toUpperCase())
    .replace(/[\u2010\u2011]/g, '-')
    .replace(signed ? /(?<!\d)-(?=\s*\d)/g : /(?<=\dE)-(?=\d)/g, '\u2212')
    .replace(JOINS_WORDS, '_')
    .replace(/-/g, '\u2212')
    .replace(/(?<=\d)[\s_]+(?=\d)/g, '-')
    .replace(/[\s_]/g, '');
}
