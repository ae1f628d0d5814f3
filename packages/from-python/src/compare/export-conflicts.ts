// An import must never come to mean another enum, or be lost to a module that failed to load.

import { nameOption } from '../finding.ts';
import { exportsByOrigin, type WrittenFile } from './read-file.ts';

/** What a comparison must know of the run that gave the new file. */
export interface Circumstances {
  /** Whether this dotted name may be absent only because something could not be read. */
  isSkipped(origin: string): boolean;
  /** The user's `--name`s, by origin. */
  readonly names: ReadonlyMap<string, string>;
}

const lastPart = (origin: string): string => origin.slice(origin.lastIndexOf('.') + 1);

/** Why the new file must not replace the old, each with the `--name` that settles it. */
export function exportConflicts(
  before: WrittenFile,
  after: WrittenFile,
  { isSkipped, names }: Circumstances,
): string[] {
  const [former, present] = [exportsByOrigin(before), exportsByOrigin(after)];
  const isLost = (origin: string): boolean => !present.has(origin) && isSkipped(origin);
  const lost = new Map([...former.keys()].filter(isLost).map((each) => [lastPart(each), each]));

  /** Once one `Status` has a name of its own, the last of the others would become `Status`. */
  function keeping(origin: string): string {
    const others = [...former.keys()].filter(
      (each) => each !== origin && lastPart(each) === lastPart(origin) && present.has(each),
    );
    return [origin, ...others.filter((each) => !names.has(each))]
      .map((each) => nameOption(each, former.get(each) as string))
      .join(' ');
  }

  const conflicts: string[] = [];
  for (const [name, { origins }] of after.enums) {
    const [origin] = origins;
    if (origin === undefined || origins.some((each) => names.has(each))) continue;
    const olds = before.enums.get(name)?.origins ?? [];
    if (olds.includes(origin)) continue;
    const handOver = `or hand the name over with ${nameOption(origin, name)}.`;
    const holder = olds.find((each) => present.has(each) || isLost(each));
    const owner = before.companions.get(name);
    const rival = former.has(origin) && lost.get(lastPart(origin));
    if (holder || (olds.length && former.has(origin))) {
      conflicts.push(
        `The export ${name} is ${holder ?? olds[0]}, and would become ${origin}. Keep the names as they are with ${keeping(holder ?? origin)}, ${handOver}`,
      );
    } else if (owner !== undefined && after.enums.has(owner)) {
      conflicts.push(
        `The export ${name} goes with ${owner}, and would become ${origin}. Choose another name, as with ${nameOption(origin, `${name}Enum`)}, ${handOver}`,
      );
    } else if (rival) {
      conflicts.push(
        `The export ${former.get(origin)} would become ${name}, only because ${rival} was skipped. Keep its name with ${keeping(origin)}.`,
      );
    }
  }
  return conflicts;
}
