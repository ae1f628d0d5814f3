/**
 * Text with its accents composed, or with `'NFD'` decomposed. Ordering a run of marks takes
 * quadratic time, so text with more than 30 in a row, which is Unicode's bound for real writing, is
 * left as it is.
 */
export function compose(text: string, form?: 'NFD'): string {
  return /\p{M}{31}/u.test(text) ? text : text.normalize(form);
}
