/** The names in `'A B'`, `'A, B'` or a list. */
export function splitNames(names: string | readonly string[]): readonly string[] {
  return typeof names === 'string' ? (names.match(/[^\s,]+/g) ?? []) : names;
}

/** Whether a name has the `_sunder_` form, which Python reserves. */
export function isSunder(name: string): boolean {
  return /^_[^_](.*[^_])?_$/s.test(name);
}
