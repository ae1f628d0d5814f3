import { compose } from '@pyenum/internal/compose';

// A hyphen that is a number's sign: at the start, after a space, or in an exponent.
const SIGN = /(?:^[\s_-]*-[\s_]*|\s-|(?<=\de)-)(?=\.?\d)/g;

/** Text without its letter case, spaces, hyphens and underscores. A number keeps its sign. */
export function fold(text: string): string {
  // Upper case first, so that 'ß' meets 'SS'.
  const lower = compose(text.toUpperCase().toLowerCase().replaceAll('ς', 'σ'));
  return lower.replace(SIGN, '\u2212').replace(/[\s_\u2010\u2011-]/g, '');
}
