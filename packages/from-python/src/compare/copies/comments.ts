// The `// pyenum:` comments, which say what a copy is a copy of, or that it is none.

import type { Comment } from '@babel/types';
import type { Claim, CopiedMember } from './copy.ts';
import type { Declaration } from './declarations.ts';

const DIRECTIVE = /^[\s*/]*pyenum\s*:(.*)/im;
const IGNORE = /^ignore(?:$|[\s,:;]|\.(?:\s|$))/;
const CLAIM = /^(subset\s+of\s+)?([^\s,;]+?)\.?(?:\s+--.*)?$/;
const FORMS = '`// pyenum: shop.Status`, `// pyenum: subset of shop.Status` or `// pyenum: ignore`';
const KINDS = 'an enum, an object, an array, a union of literals or a value enum';

export interface Settled {
  readonly claims: Map<Declaration, Claim | 'ignore'>;
  readonly mistakes: { line: number; text: string }[];
}

/** Reads the comments of a script. It marks the members that they ignore, and returns the rest. */
export function settle(
  code: string,
  comments: readonly Comment[],
  declarations: readonly Declaration[],
): Settled {
  const settled: Settled = { claims: new Map(), mistakes: [] };
  const directives = comments.filter(({ value }) => DIRECTIVE.test(value));
  if (!directives.length) return settled;
  const subjectOf = subjectsIn(code, comments, declarations);
  for (const comment of directives) {
    const said = (DIRECTIVE.exec(comment.value)?.[1] ?? '').replace(/\*+$/, '').trim();
    const line = comment.loc?.start.line as number;
    const mistake = (text: string): number =>
      settled.mistakes.push({ line, text: `\`pyenum: ${said}\` ${text}` });
    const ignores = IGNORE.test(said);
    const [, subset, origin = ''] = CLAIM.exec(said) ?? [];
    const { declaration, members = [] } = subjectOf(comment);
    if (!ignores && !origin) mistake(`is not understood. Write ${FORMS}.`);
    else if (declaration && settled.claims.has(declaration)) {
      mistake(`is the second such comment on ${declaration.name}. Keep one.`);
    } else if (declaration) {
      const claim = { origin: origin.replace(':', '.'), isSubset: Boolean(subset), line };
      settled.claims.set(declaration, ignores ? 'ignore' : claim);
    } else if (!members.length) mistake(`is not above a copy. Put it directly above ${KINDS}.`);
    else if (!ignores) mistake('is on one member. Put it above the whole copy.');
    else if (new Set(members.flatMap(({ name }) => name ?? [])).size > 1) {
      mistake('is on several names in one string. Write them as a list, one to a line.');
    } else for (const member of members) member.isIgnored = true;
  }
  return settled;
}

interface Subject {
  readonly declaration?: Declaration | undefined;
  /** There are several if one string holds their names. */
  readonly members?: CopiedMember[] | undefined;
}

/** A comment is about what follows it. One that ends a line of code is about what it follows. */
function subjectsIn(
  code: string,
  comments: readonly Comment[],
  declarations: readonly Declaration[],
): (comment: Comment) => Subject {
  const byStart = new Map(declarations.map((each) => [each.start, each]));
  const byLine = new Map([...declarations].reverse().map((each) => [each.line, each]));
  const starting = new Map<number, CopiedMember[]>();
  const ending = new Map<number, CopiedMember[]>();
  // A list of names may be a copy itself, and the source of a value enum too.
  for (const member of new Set(declarations.flatMap(({ members }) => members))) {
    if (!starting.get(member.start)?.push(member)) starting.set(member.start, [member]);
    if (!ending.get(member.end)?.push(member)) ending.set(member.end, [member]);
  }
  const commentEnds = new Map(comments.map(({ start, end }) => [start, end]));

  return ({ start = 0, end = 0, loc }) => {
    const before = code.slice(start - (loc?.start.column ?? 0), start);
    let next = end;
    while (commentEnds.has(next) || /[\s|]/.test(code.charAt(next)))
      next = commentEnds.get(next) ?? next + 1;
    const endsTheLine = next === code.length || /[\r\n]/.test(code.slice(end, next));
    const touchesMember = ending.has(start - before.length + before.trimEnd().length);
    if (!/[^\s|]/.test(before) || !(endsTheLine || touchesMember))
      return { declaration: byStart.get(next), members: starting.get(next) };

    let last = start;
    while (/[\s,;|]/.test(code.charAt(last - 1))) last--;
    const members = ending.get(last);
    const declaration = byLine.get(loc?.start.line ?? 0);
    return members && (!declaration || declaration.end > start) ? { members } : { declaration };
  };
}
