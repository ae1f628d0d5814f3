import type { Description } from '../../describe/describe.ts';
import type { Finding } from '../../finding.ts';
import { buildModel } from '../../model/build-model.ts';
import type { Model, Style } from '../../model/model.ts';
import { claimerFor } from './claims.ts';
import type { Copy } from './copy.ts';
import { agrees, differencesOf, isPartial } from './differences.ts';
import { stemsOf } from './names.ts';
import { INCOMPARABLE, originalsIn } from './originals.ts';
import { pairerFor } from './pairing.ts';
import type { FrontEnd } from './read-copies.ts';
import { noteOnGenerated, type Pair, printReport } from './report.ts';

export interface Comparison {
  readonly model: Model;
  readonly findings: Finding[];
  /** What standard output is to show, if the findings let the run go on. */
  readonly report: string;
  readonly hasDrift: boolean;
}

/** A copy that has the name of an enum which cannot be compared must not seem to have passed. */
function noteOnNamesake({ file, line, name }: Copy, origins: Map<string, string>): Finding[] {
  const [origin] = stemsOf(name).flatMap((stem) => origins.get(stem) ?? []);
  const text = `${file}:${line}  ${name} may be a copy of ${origin}, which ${INCOMPARABLE}.`;
  return origin ? [{ level: 'note', text }] : [];
}

/** Pairs the front end's copies with Python's enums, and compares their values. */
export function compareCopies(
  frontEnd: FrontEnd,
  description: Description,
  { byName, names = new Map() }: Pick<Style, 'byName' | 'names'>,
): Comparison {
  // The model's own findings say what a written file would lack, which does not matter here.
  const model = buildModel(description.enums, { form: 'plain', byName }, []);
  const lists = description.enums.flatMap(({ origin, choices }) => (choices ? origin : []));
  const originals = originalsIn(model, names, new Set(lists));
  const claimed = claimerFor(originals, description);
  const guessed = pairerFor(originals);
  const comparable = new Set(originals.map(({ origin }) => origin));
  const incomparable = new Map(
    description.enums
      .filter(({ wanted, origin }) => wanted && !comparable.has(origin))
      .flatMap(({ name, origin }) => stemsOf(name).map((stem) => [stem, origin] as const)),
  );
  const findings = [...frontEnd.findings, ...noteOnGenerated(frontEnd)];
  const paired: Pair[] = [];
  const likely: Pair[] = [];
  for (const copy of frontEnd.copies) {
    const guess = copy.claim ? undefined : guessed(copy);
    const original = copy.claim ? claimed(copy, copy.claim) : guess?.original;
    if (!original) {
      findings.push(...noteOnNamesake(copy, incomparable));
      continue;
    }
    if ('level' in original) {
      findings.push(original);
      continue;
    }
    const pair = { copy, original, differences: differencesOf(copy, original) };
    (guess?.isLikely ? likely : paired).push(pair);
    if (!guess?.isLikely && isPartial(copy) && !copy.claim?.isSubset) {
      const text = `${copy.file}:${copy.line}  ${copy.name} has members whose values are not written in its file, so it was compared as a subset of ${original.origin}.`;
      findings.push({ level: 'note', text });
    }
  }
  return {
    model,
    findings,
    report: printReport(paired, likely, { files: frontEnd.read, enums: originals.length }),
    hasDrift: paired.some(({ differences }) => !agrees(differences)),
  };
}
