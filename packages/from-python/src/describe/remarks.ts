// Finds what Python source says of each name in a class: Python keeps none of that at run time.
// Its `ast` takes half as long as the import, and drops comments; this runs while Python works on.

import type { PythonEnum } from './protocol.ts';

/** By a class's qualified name, for each of its definitions, the remark on each name that it sets. */
export type Remarks = Map<string, Map<string, string>[]>;

interface Statement {
  readonly code: string;
  readonly above: readonly string[];
  readonly beside: string;
}

const stringIn = (quote: string): string =>
  `${quote}{3}[^${quote}\\\\]*(?:(?:\\\\[^]|${quote}(?!${quote}{2}))[^${quote}\\\\]*)*${quote}{3}|${quote}[^${quote}\\\\\\n]*(?:\\\\[^][^${quote}\\\\\\n]*)*${quote}`;
const STRING = `${stringIn('"')}|${stringIn("'")}`;
const TOKEN = new RegExp(`#[^\\n]*|${STRING}|[()[\\]{}]|\\\\?\\n`, 'g');
const LONE_STRING = new RegExp(`^([rRuU]?)(${STRING})$`);
const SCOPE = /^(?:async\s+)?(class|def)\s+([^\s(:[]+)/;
const ASSIGNMENT = /^([^\s:=.,([]+)\s*(?::[^=]*)?=(?!=)/;
const PRAGMA =
  /(?:^|#)\s*(?:noqa|nosec|NOSONAR|noinspection|(?:type|ty|pragma|pylint|pyright|pyre|mypy|ruff|flake8|fmt|isort|yapf|codespell)\s*:).*/;

/** Python's logical lines, each with the comments directly above it and at its end. */
function* statementsOf(text: string): Generator<Statement> {
  let start = 0;
  let depth = 0;
  let above: string[] = [];
  let beside = '';
  for (const { 0: token, index } of `${text}\n`.matchAll(TOKEN)) {
    if (token[0] === '#') beside = token;
    else if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth = Math.max(0, depth - 1);
    if (token !== '\n') continue;
    // Quotes inside an f-string can mislead the count, but never past the next class.
    if (depth === 0 || text.startsWith('class ', index + 1)) {
      const code = text.slice(start, index - beside.length).trimEnd();
      if (code) yield { code, above, beside };
      if (!code && beside) above.push(beside);
      else above = [];
      [start, depth] = [index + 1, 0];
    }
    beside = '';
  }
}

const commentText = (comment: string): string =>
  comment
    .replace(/^#+:? ?/, '')
    .replace(PRAGMA, '')
    .trimEnd();

const ESCAPES: Record<string, string> = {
  '\n': '',
  n: '\n',
  t: '\t',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

function stringText(code: string): string | undefined {
  const [, prefix = '', quoted] = LONE_STRING.exec(code) ?? [];
  if (quoted === undefined) return undefined;
  const width = /^('''|""")/.test(quoted) ? 3 : 1;
  const text = quoted.slice(width, -width);
  if (/r/i.test(prefix)) return text;
  return text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/gs, (whole, rest: string) =>
    rest.length > 1
      ? String.fromCharCode(Number.parseInt(rest.slice(1), 16))
      : (ESCAPES[rest] ?? whole),
  );
}

/** A name's remark is the string after it, else the comment beside it, else those above it. */
export function readRemarks(source: string): Remarks {
  const classes: Remarks = new Map();
  const scopes: { indent: number; prefix: string; names?: Map<string, string> }[] = [];
  let previous: string | undefined;
  for (const { code: line, above, beside } of statementsOf(source)) {
    const code = line.trimStart();
    const indent = line.length - code.length;
    while ((scopes.at(-1)?.indent ?? -1) >= indent) {
      scopes.pop();
      previous = undefined;
    }
    const { prefix = '', names } = scopes.at(-1) ?? {};
    const text = previous === undefined ? undefined : stringText(code);
    if (text !== undefined) names?.set(previous as string, text);
    const [, keyword, name] = SCOPE.exec(code) ?? [];
    previous = names && !keyword ? ASSIGNMENT.exec(code)?.[1] : undefined;
    if (previous !== undefined)
      names?.set(previous, commentText(beside) || above.map(commentText).join('\n'));
    if (keyword === 'def') scopes.push({ indent, prefix: `${prefix}${name}.<locals>.` });
    if (keyword === 'class') {
      const own = new Map<string, string>();
      if (!classes.get(prefix + name)?.push(own)) classes.set(prefix + name, [own]);
      scopes.push({ indent, prefix: `${prefix}${name}.`, names: own });
    }
  }
  return classes;
}

/** Gives an enum's entries their remarks, unless it is unsure which definition Python ran. */
export function addRemarks({ qualname, entries }: PythonEnum, remarks: Remarks | undefined): void {
  const fits = remarks
    ?.get(qualname)
    ?.filter((names) => entries.some(({ name }) => names.has(name)));
  if (fits?.length !== 1) return;
  for (const entry of entries) entry.remark = fits[0]?.get(entry.name);
}
