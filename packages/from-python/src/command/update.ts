// What becomes of the output file: it is compared, and replaced unless the run only checks.

import type { Circumstances } from '../compare/export-conflicts.ts';
import type { Change } from '../compare/member-drift.ts';
import { counted, shownPath, some } from '../finding.ts';
import { preambleOf } from '../print/header.ts';
import { readOutput, writeOutput } from './output-file.ts';
import { listChanges, tell } from './terminal.ts';

export interface Update extends Circumstances {
  readonly out: string;
  readonly check: boolean;
  readonly text: string;
  /** How many enums it has. */
  readonly count: number;
  /** What earlier releases, which left some things out, wrote for the same Python. */
  earlierTexts(): string[];
}

export interface Plan {
  /** Why the file must stay as it is. */
  readonly conflicts: readonly string[];
  /** Reports, and writes if that is wanted. Gives the exit code. */
  carryOut(): Promise<number>;
}

export async function planUpdate(update: Update): Promise<Plan> {
  const { out, check, count } = update;
  const old = readOutput(out);
  const text = preambleOf(old) + update.text;
  const file = shownPath(out);
  const upToDate = (...before: string[]): Plan => ({
    conflicts: [],
    async carryOut() {
      for (const line of [...before, `${file} is up to date: ${counted(count, 'enum')}.`])
        tell(line);
      return 0;
    },
  });
  async function write(changes: readonly Change[]): Promise<number> {
    await writeOutput(out, text);
    for (const change of changes) warnOf(change);
    tell(`Wrote ${counted(count, 'enum')} to ${file}.`);
    return 0;
  }

  // The parser is loaded only for a file that has been reformatted, or has drifted.
  if (old.replaceAll('\r\n', '\n') === text) return upToDate();
  if (!old && !check) return { conflicts: [], carryOut: () => write([]) };
  const { compare, drift } = await import('../compare/drift.ts');
  const { changes, conflicts } = compare(old, text, update);
  if (!changes.length) return upToDate();
  if (!check) return { conflicts, carryOut: () => write(changes) };

  if (update.earlierTexts().some((each) => each !== update.text && !drift(old, each).length)) {
    const subjects = some([...new Set(changes.map(({ subject }) => subject))]);
    return upToDate(
      `note: ${file} has nothing wrong, but lacks what an earlier version left out, in ${subjects}. Run the command without --check to add it.`,
    );
  }
  return {
    conflicts,
    async carryOut() {
      process.stdout.write(listChanges(changes, file, Boolean(old)));
      return 1;
    },
  };
}

function warnOf({ subject, verb, detail, breaks, isOfExport }: Change): void {
  if (breaks) tell(`warning: ${subject} was ${verb}, which breaks stored values: ${detail}.`);
  else if (verb === 'skipped') tell(`warning: ${subject} was skipped, and is left out: ${detail}.`);
  else if (isOfExport) tell(`note: ${subject} was ${verb}: ${detail}.`);
}
