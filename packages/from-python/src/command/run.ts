import { dirname } from 'node:path';
import type { Change } from '../compare/member-drift.ts';
import { describe, type Job } from '../describe/describe.ts';
import { findInterpreter } from '../describe/interpreter.ts';
import { readTarget } from '../describe/targets.ts';
import { counted, type Finding, shownPath } from '../finding.ts';
import { buildModel } from '../model/build-model.ts';
import { isEnum } from '../model/model.ts';
import { printFile } from '../print/print-file.ts';
import type { Options } from './options.ts';
import { readOutput, writeOutput } from './output-file.ts';
import { missingPackages, scopeFor } from './project.ts';
import { listChanges, report, startProgress, tell } from './terminal.ts';

export function jobOf(options: Options): Job {
  const targets = [...new Set(options.targets)].map((text) => readTarget(text, options.base));
  const roots = targets.flatMap(({ root }) => root ?? []);
  return {
    ...options,
    targets,
    paths: [...new Set([...roots, ...options.paths])],
    interpreter: findInterpreter(options.python, [process.cwd(), ...options.paths]),
  };
}

/** One run: describe, model, and then print or compare. Returns the exit code. */
export async function run(
  options: Options,
  job: Job,
  onFiles?: (files: string[]) => void,
): Promise<number> {
  const { out, keepGoing } = options;
  // A mistake in --out should not have to wait for the imports.
  if (out) readOutput(out);
  const progress = startProgress();
  const { enums, findings, files } = await describe(job, progress.show).finally(progress.stop);
  onFiles?.(files);

  const notes: Finding[] = [];
  const folder = out ? dirname(out) : process.cwd();
  const model = buildModel(enums, options.plain, notes);
  const { text, imports } = printFile(model, scopeFor(folder), notes);
  const count = model.declarations.filter(isEnum).length;
  const all = [...findings, ...notes, ...(out ? missingPackages(imports, folder) : [])];
  const faults = all.filter(({ level }) => level !== 'note');
  if (!count && keepGoing && faults.every(({ level }) => level === 'gap')) {
    faults.push({ level: 'error', text: 'No enum is left to write. Mend what the warnings name.' });
  }
  const errors = faults.filter(({ level }) => level === 'error' || !keepGoing);
  // Notes on a file that is not written would only hide what matters.
  report(errors.length ? faults : options.check ? [...findings, ...faults] : all, keepGoing);
  if (errors.length) {
    const outcome = `Nothing was ${options.check ? 'compared' : 'written'}.`;
    const hint = errors.every(({ level }) => level === 'gap')
      ? ' --keep-going would only warn.'
      : '';
    tell(
      `${counted(errors.length, 'error')}, with ${shownPath(job.interpreter.name)}. ${outcome}${hint}`,
    );
    return 2;
  }
  if (!out) {
    process.stdout.write(text);
    return 0;
  }

  const old = readOutput(out);
  const file = shownPath(out);
  const changes = old || options.check ? await changesBetween(old, text) : undefined;
  if (changes?.length === 0) {
    tell(`${file} is up to date: ${counted(count, 'enum')}.`);
    return 0;
  }
  if (changes && options.check) {
    process.stdout.write(listChanges(changes, file, Boolean(old)));
    return 1;
  }
  writeOutput(out, text);
  for (const { subject, verb, detail, breaks } of changes ?? []) {
    if (breaks) tell(`warning: ${subject} was ${verb}, which breaks stored values: ${detail}.`);
  }
  tell(`Wrote ${counted(count, 'enum')} to ${file}.`);
  return 0;
}

async function changesBetween(old: string, text: string): Promise<Change[]> {
  // The parser is loaded only for a file that has been reformatted, or has drifted.
  if (old.replaceAll('\r\n', '\n') === text) return [];
  const { drift } = await import('../compare/drift.ts');
  return drift(old, text);
}
