import type { Finding } from '../finding.ts';
import type { Declaration, Form, Style } from './model.ts';
import { isIdentifier, isTakenInFiles } from './reserved-names.ts';

function pascalCase(text: string): string {
  const words = text.match(/[\p{L}\p{N}]+/gu) ?? [];
  const joined = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
  const letters = [...joined].filter((letter) => isIdentifier(`_${letter}`)).join('');
  return isIdentifier(letters) ? letters : `_${letters}`;
}

/** The class's name, then its variable's, and then that with its outer names as a prefix. */
function wishOf({ name, origin, namingPath }: Declaration, round: number): string | undefined {
  if (round === 0) return name;
  const parts = (namingPath ?? origin).split('.');
  if (round === 1) return parts.at(-1);
  return round > parts.length ? undefined : pascalCase(parts.slice(-round).join('.'));
}

/**
 * Names each export that the user has not. All that want one name give it up, so the result does
 * not depend on order.
 */
export function nameExports(
  declarations: readonly Declaration[],
  { form, names: chosen = new Map() }: Style,
  findings: Finding[],
): Map<Declaration, string> {
  const isFree = (name: string): boolean => isIdentifier(name) && !isTakenInFiles(name, form);
  const names = chosenAmong(declarations, chosen, findings);
  // The name of an enum that was skipped is kept for it.
  const taken = new Set(chosen.values());
  const unnamed = declarations.filter((declaration) => !names.has(declaration));
  // Lists of choices come last, so that taking them in renames no class.
  nameAll(unnamed.filter(({ namingPath }) => namingPath === undefined));
  nameAll(unnamed.filter(({ namingPath }) => namingPath !== undefined));
  return names;

  function nameAll(all: Declaration[]): void {
    let waiting = all;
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
        if (round > 0) findings.push(renamed(declaration, name, form));
        return false;
      });
    }
  }
}

function chosenAmong(
  declarations: readonly Declaration[],
  chosen: ReadonlyMap<string, string>,
  findings: Finding[],
): Map<Declaration, string> {
  const names = new Map<Declaration, string>();
  const holders = new Map<string, string>();
  for (const declaration of declarations) {
    const { origin } = declaration;
    const name = chosen.get(origin);
    if (name === undefined) continue;
    // Enums of one name have been merged by now, and so have tuples with the same fields.
    if (holders.has(name)) {
      const text = `${holders.get(name)} and ${origin} are both named ${name}, but differ. Give each its own --name.`;
      findings.push({ level: 'error', text });
    }
    holders.set(name, origin);
    names.set(declaration, name);
  }
  return names;
}

function renamed({ name, origin }: Declaration, exported: string, form: Form): Finding {
  let why = 'is shared with another export';
  if (isTakenInFiles(name, form)) why = 'is taken in TypeScript';
  else if (!isIdentifier(name)) why = 'is no JavaScript name';
  return { level: 'note', text: `${origin} is exported as ${exported}, since '${name}' ${why}.` };
}
