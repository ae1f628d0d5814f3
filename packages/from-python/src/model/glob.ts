const escaped = (letter: string): string => `\\u{${letter.codePointAt(0)?.toString(16)}}`;

/** The inside of `[a-c]` or `[!x]`, as a class. A range that runs backwards is empty, as in Python. */
function classOf(inside: string): string {
  const isNegated = inside.startsWith('!');
  const items = [...inside.slice(Number(isNegated)).matchAll(/(.)(?:-(.))?/gsu)].map(
    ([, from = '', to = from]) => (from <= to ? `${escaped(from)}-${escaped(to)}` : ''),
  );
  return `[${isNegated ? '^' : ''}${items.join('')}]`;
}

/**
 * A test of whether a pattern matches a dotted name, or a name that it lies in. Patterns are those
 * of `--exclude`, which Python's `fnmatch` reads.
 */
export function matcherOf(pattern: string): (origin: string) => boolean {
  const source = pattern
    .replace(':', '.')
    .replace(/\*+|\[(!.[^\]]*|[^!][^\]]*)\]|./gsu, (token, inside?: string) => {
      if (inside) return classOf(inside);
      return token[0] === '*' ? '.*' : token === '?' ? '.' : escaped(token);
    });
  const expression = new RegExp(`^${source}(?:$|\\.)`, 'su');
  return (origin) => expression.test(origin);
}
