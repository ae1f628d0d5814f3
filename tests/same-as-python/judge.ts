import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { loadPyodide } from 'pyodide';
import type { Outcomes, Scenario } from './scenario.ts';

/** Runs a scenario in CPython. If `amended`, it applies amendments.py and gives each step's rows. */
export type Judge = (
  scenario: Scenario,
  amended: boolean,
) => { outcomes: Outcomes; rows: string[][] };

/** Starts CPython, which takes a few seconds. */
export async function loadJudge(): Promise<Judge> {
  const python = await loadPyodide();
  const version = python.runPython('import sys; sys.version');
  if (!version.startsWith('3.14.')) throw new Error(`the judge must be CPython 3.14: ${version}`);
  for (const file of ['amendments.py', 'judge.py', 'value-enums/value_judge.py']) {
    python.FS.writeFile(basename(file), readFileSync(new URL(file, import.meta.url), 'utf8'));
  }
  const { run } = python.pyimport('judge');
  return (scenario, amended) => JSON.parse(run(JSON.stringify(scenario), amended));
}
