// Finds the enum that a `// pyenum:` comment names.

import type { Description } from '../../describe/describe.ts';
import { type Finding, some } from '../../finding.ts';
import type { Claim, Copy } from './copy.ts';
import { stemsOf } from './names.ts';
import { INCOMPARABLE, type Original } from './originals.ts';

const lastPart = (origin: string): string => origin.slice(origin.lastIndexOf('.') + 1);

/** A name is the whole dotted name, or an end of it that no other has. */
function fitting(name: string, origins: readonly string[]): string[] {
  return origins.includes(name) ? [name] : origins.filter((each) => each.endsWith(`.${name}`));
}

/** A function that gives the enum that a copy's comment names, or else a finding that says why not. */
export function claimerFor(
  originals: readonly Original[],
  { enums, findings, passed }: Description,
): (copy: Copy, claim: Claim) => Original | Finding {
  const byOrigin = new Map(originals.map((each) => [each.origin, each]));
  const origins = enums.map(({ origin }) => origin).sort();
  const skipped = findings.flatMap((each) => each.skipped ?? []);
  const byLastPart = new Map<string, string[]>();
  for (const origin of origins) {
    if (!byLastPart.get(lastPart(origin))?.push(origin)) byLastPart.set(lastPart(origin), [origin]);
  }

  function remedyFor(origin: string, copyName: string): string {
    const { option } = passed.find(({ origins }) => fitting(origin, origins).length) ?? {};
    if (option) return `Add --${option}, which takes it.`;
    const stems = [...stemsOf(lastPart(origin)), ...stemsOf(copyName)];
    const alike = origins.filter((each) => stemsOf(lastPart(each)).some((s) => stems.includes(s)));
    return alike.length
      ? `Give the dotted name under which it is defined: there is ${some(alike)}.`
      : 'Mend the name, or add its module to the targets.';
  }

  return ({ file, name }, { origin, line }) => {
    const finding = (text: string, level: Finding['level'] = 'error'): Finding => ({
      level,
      text: `${file}:${line}  ${text}`,
    });
    const [found, ...others] = fitting(origin, byLastPart.get(lastPart(origin)) ?? []);
    if (found && others.length)
      return finding(`${origin} may be ${some([found, ...others])}. Write the whole dotted name.`);
    if (found) return byOrigin.get(found) ?? finding(`${origin} ${INCOMPARABLE}.`);
    // What was skipped is the enum itself, or a module that would have had it.
    const isSkipped = (each: string): boolean =>
      `${origin}.`.startsWith(`${each}.`) || each.endsWith(`.${origin}`);
    if (skipped.some(isSkipped))
      return finding(`${name} was not compared, as ${origin} was skipped.`, 'note');
    return finding(
      `The comment names ${origin}, which is no enum of the targets. ${remedyFor(origin, name)}`,
    );
  };
}
