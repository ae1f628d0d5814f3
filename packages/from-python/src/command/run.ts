import { dirname } from 'node:path';
import type { Description, Job } from '../describe/describe.ts';
import { projectFolders } from '../describe/environments.ts';
import { findInterpreter } from '../describe/interpreter.ts';
import { asideTest, skippedBy, softened } from '../describe/problems.ts';
import { readTarget } from '../describe/targets.ts';
import type { Finding } from '../finding.ts';
import { buildModel } from '../model/build-model.ts';
import { isEnum, type Style } from '../model/model.ts';
import { printFile } from '../print/print-file.ts';
import { unmatchedNames } from './chosen-names.ts';
import type { Options } from './options.ts';
import { reportFindings, stopsTheRun } from './outcome.ts';
import { readOutput } from './output-file.ts';
import { missingPackages, scopeFor } from './project.ts';
import { respelled } from './spelling.ts';
import { passedOver, unmatchedOptions } from './unmatched.ts';
import { planUpdate } from './update.ts';

export function jobOf(options: Options): Job {
  const targets = [...new Set(options.targets)].map((text) => readTarget(text, options.base));
  const roots = targets.flatMap(({ root }) => root ?? []);
  const isWhole = options.form === 'objects' || options.fields;
  return {
    ...options,
    targets,
    // An attribute that would not be written may need a library.
    attributes: options.compare.length && !options.out ? [] : isWhole ? null : ['label'],
    paths: [...new Set([...roots, ...options.paths])],
    interpreter: findInterpreter(options.python, projectFolders(targets, options.paths)),
  };
}

/** Writes or checks the TypeScript for what Python has described. Returns the exit code. */
export async function run(given: Options, job: Job, described: Description): Promise<number> {
  const [options, description] = respelled(
    given,
    described,
    given.out ? readOutput(given.out) : '',
  );
  const { out, check, keepGoing, form, names } = options;
  const { enums, findings, modules } = description;

  const notes: Finding[] = [];
  const folder = out ? dirname(out) : process.cwd();
  const scope = scopeFor(folder, form);
  const model = buildModel(enums, options, notes);
  const { text, imports } = printFile(model, scope, notes);
  const count = model.declarations.filter(isEnum).length;
  const all = [
    ...findings,
    ...notes.map((each) => softened(each, asideTest(description))),
    ...passedOver(description),
    ...(out ? missingPackages(imports, folder) : []),
  ];
  const isFatal = (finding: Finding): boolean => stopsTheRun(finding, keepGoing);
  const isSkipped = skippedBy(all, modules);
  if (!all.some(isFatal)) {
    all.push(...unmatchedNames(options.namesToFind, model.origins, isSkipped));
    all.push(...unmatchedOptions(options.mustMatch, enums, model, all));
    if (!count && !all.some(isFatal))
      all.push({ level: 'error', text: 'No enum is left to write. Mend what the warnings name.' });
  }

  function earlierTexts(): string[] {
    if (options.choices || options.byName.length || options.fields) return [];
    const styles: Style[] = [{ ...options, lacksValueLabels: true }];
    if (form !== 'values' && !names.size && !options.memberCase)
      styles.push({ form, isFirstRelease: true, lacksValueLabels: true });
    return styles.flatMap((style) => {
      const found: Finding[] = [];
      const earlier = buildModel(enums, style, found);
      return found.some(isFatal) ? [] : printFile(earlier, scope, found).text;
    });
  }
  const plan =
    out && !all.some(isFatal)
      ? await planUpdate({ out, check, text, count, names, isSkipped, earlierTexts })
      : undefined;
  for (const conflict of plan?.conflicts ?? []) all.push({ level: 'error', text: conflict });

  const faults = all.filter(({ level }) => level !== 'note');
  if (!reportFindings(check ? [...findings, ...faults] : all, job, !check)) return 2;
  if (plan) return plan.carryOut();
  process.stdout.write(text);
  return 0;
}
