import { type Draft, own } from '../../case.ts';

/** A value, a specification, and what CPython 3.14 gives for them. */
type Row = readonly [value: unknown, spec: string, text: string];

/** A case in which each row's text is the result. */
export function formats(title: string, rows: readonly Row[]): Draft {
  return own(title, ({ format }, expect) => {
    for (const [value, spec, text] of rows) {
      expect.same(format(value, spec), text, `${value} as '${spec}'`);
    }
  });
}

/** A case in which each row's text is the message of a `ValueError`. */
export function refuses(title: string, rows: readonly Row[]): Draft {
  return own(title, ({ format, ValueError }, expect) => {
    for (const [value, spec, text] of rows)
      expect.throws(() => format(value, spec), ValueError, text);
  });
}
