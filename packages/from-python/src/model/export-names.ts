import type { Finding } from '../finding.ts';
import type { Declaration } from './model.ts';
import { isIdentifier, TAKEN_IN_FILES } from './reserved-names.ts';

const isFree = (name: string): boolean => isIdentifier(name) && !TAKEN_IN_FILES.has(name);

function pascalCase(text: string): string {
  const words = text.match(/[\p{L}\p{N}]+/gu) ?? [];
  const joined = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
  const letters = [...joined].filter((letter) => isIdentifier(`_${letter}`)).join('');
  return isIdentifier(letters) ? letters : `_${letters}`;
}

/** The class's name, then its variable's, and then ever more of its dotted name. */
function wishOf({ name, origin }: Declaration, round: number): string | undefined {
  if (round === 0) return name;
  const parts = origin.split('.');
  if (round === 1) return parts.at(-1);
  return round > parts.length ? undefined : pascalCase(parts.slice(-round).join('.'));
}

/**
 * Names each export. All that want one name give it up, so the result does not depend on order,
 * and a name that is in use never passes to another enum in silence.
 */
export function nameExports(
  declarations: readonly Declaration[],
  findings: Finding[],
): Map<Declaration, string> {
  const names = new Map<Declaration, string>();
  const taken = new Set<string>();
  let waiting = declarations;
  for (let round = 0; waiting.length; round++) {
    const wishes = waiting.map((declaration) => wishOf(declaration, round));
    const rivals = new Map<string | undefined, number>();
    for (const wish of wishes) rivals.set(wish, (rivals.get(wish) ?? 0) + 1);
    waiting = waiting.filter((declaration, index) => {
      let name = wishes[index];
      if (name === undefined) {
        name = pascalCase(declaration.origin);
        while (!isFree(name) || taken.has(name)) name += '_';
      } else if (rivals.get(name) !== 1 || !isFree(name) || taken.has(name)) return true;
      names.set(declaration, name);
      taken.add(name);
      if (round > 0) findings.push(renamed(declaration, name));
      return false;
    });
  }
  return names;
}

function renamed({ name, origin }: Declaration, exported: string): Finding {
  let why = 'is shared with another export';
  if (TAKEN_IN_FILES.has(name)) why = 'is taken in TypeScript';
  else if (!isIdentifier(name)) why = 'is no JavaScript name';
  return { level: 'note', text: `${origin} is exported as ${exported}, since '${name}' ${why}.` };
}
