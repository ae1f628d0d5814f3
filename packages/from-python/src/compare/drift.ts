import { counted } from '../finding.ts';
import { type Circumstances, exportConflicts } from './export-conflicts.ts';
import { type Change, isFlag, memberDrift, tableDrift } from './member-drift.ts';
import { exportsByOrigin, readFile, type WrittenEnum, type WrittenFile } from './read-file.ts';

/**
 * How a file differs from the one that Python gives now, and why it must not be replaced. Layout and
 * plain comments do not count; every other edit does.
 */
export function compare(
  oldText: string,
  newText: string,
  circumstances: Circumstances,
): { changes: Change[]; conflicts: string[] } {
  const after = readFile(newText);
  let before: WrittenFile;
  try {
    before = readFile(oldText);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const detail = `it does not parse: ${error.message}`;
    return { changes: [{ verb: 'changed', subject: 'the file', detail }], conflicts: [] };
  }
  return {
    changes: changesOf(before, after, circumstances),
    conflicts: exportConflicts(before, after, circumstances),
  };
}

/** The differences alone, after a run that skipped nothing. */
export const drift = (oldText: string, newText: string): Change[] =>
  compare(oldText, newText, { isSkipped: () => false, names: new Map() }).changes;

function changesOf(
  before: WrittenFile,
  after: WrittenFile,
  { isSkipped }: Circumstances,
): Change[] {
  const changes: Change[] = [];
  const explained = new Set<string | undefined>();
  const report = (names: string[], found: Change[]): void => {
    for (const change of found) changes.push(change);
    if (found.length) for (const name of names) explained.add(name);
  };
  const added = new Map([...after.enums].filter(([name]) => !before.enums.has(name)));
  const present = exportsByOrigin(after);
  const lookalikes = byContent(added, exportsByOrigin(before));
  for (const [name, old] of before.enums) {
    let heir = after.enums.has(name)
      ? name
      : old.origins.map((each) => present.get(each)).find(Boolean);
    if (heir === undefined && old.origins.some(isSkipped)) {
      report([name], [{ verb: 'skipped', subject: name, detail: summary(old) }]);
      continue;
    }
    if (heir === undefined) {
      const alike = lookalikes.get(contentOf(old));
      if (alike?.length === 1) heir = alike.pop();
    }
    if (heir === undefined) {
      const breaks = old.kind !== 'NamedTuple';
      report([name], [{ verb: 'removed', subject: name, detail: summary(old), breaks }]);
      continue;
    }
    const now = after.enums.get(heir) as WrittenEnum;
    added.delete(heir);
    if (heir !== name) {
      const detail = `it is now ${heir}`;
      report([name, heir], [{ verb: 'renamed', subject: name, detail, isOfExport: true }]);
    }
    report([name], enumDrift(heir, old, now));
  }
  for (const [name, now] of added)
    report([name], [{ verb: 'added', subject: name, detail: summary(now) }]);

  // Whatever the lists above do not account for. Imports follow from the enums, once those differ.
  const hasChanges = changes.length > 0;
  for (const [file, other] of [
    [before, after],
    [after, before],
  ] as const) {
    for (const [text, { owner, line }] of file.statements) {
      if (other.statements.has(text) || explained.has(owner)) continue;
      const isImport = text.startsWith('import ');
      if (isImport && hasChanges) continue;
      const detail =
        file === before ? `line ${line} is not what the command writes` : 'a part of it is missing';
      if (owner !== undefined || isImport) explained.add(owner);
      changes.push({ verb: 'changed', subject: owner ?? 'the file', detail });
    }
  }
  return changes.length ? changes : orderDrift(before, after);
}

/** A declaration that has been moved may come before one that it needs. */
function orderDrift(before: WrittenFile, after: WrittenFile): Change[] {
  const declarations = ({ statements }: WrittenFile) =>
    [...statements].filter(([text]) => !text.startsWith('import '));
  const wanted = declarations(after);
  const [, moved] = declarations(before).find(([text], at) => text !== wanted[at]?.[0]) ?? [];
  if (!moved) return [];
  const detail = `line ${moved.line} is out of order`;
  return [{ verb: 'changed', subject: moved.owner ?? 'the file', detail }];
}

const summary = ({ members, origins, kind }: WrittenEnum): string =>
  counted(members.size, kind === 'NamedTuple' ? 'field' : 'member') +
  (origins.length ? `, from ${origins.join(' and ')}` : '');

const hasBigints = ({ members }: WrittenEnum): boolean =>
  [...members.values()].some(({ value }) => /^\d+n$/.test(value));

const contentOf = ({ members }: WrittenEnum): string =>
  JSON.stringify([...members].map(([name, { value }]) => [name, value]));

/** The new exports that may be an old one under another class's name, by their members. */
function byContent(
  added: Map<string, WrittenEnum>,
  former: Map<string, string>,
): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const [name, each] of added) {
    if (each.origins.some((origin) => former.has(origin))) continue;
    const content = contentOf(each);
    if (!names.get(content)?.push(name)) names.set(content, [name]);
  }
  return names;
}

function enumDrift(subject: string, old: WrittenEnum, now: WrittenEnum): Change[] {
  const changes: Change[] = [];
  const changed = (detail: string, breaks = false): number =>
    changes.push({ verb: 'changed', subject, detail, breaks });
  if (old.kind === 'NamedTuple' && now.kind === old.kind) {
    const [was, is] = [old, now].map(({ members }) => [...members.keys()].join(', '));
    if (was !== is) changed(`its fields were ${was}, and are ${is}`);
    else if (contentOf(old) !== contentOf(now)) changed('the types of its fields');
  }
  if (old.kind !== now.kind)
    changed(`its kind was ${old.kind}, and is ${now.kind}`, isFlag(old) && !isFlag(now));
  // Unlike an object flag, a value flag of bigints does not take a number.
  if (now.kind === 'intFlag' && hasBigints(now) && !hasBigints(old))
    changed('its values are now bigints', true);
  if (old.boundary && now.boundary && old.boundary !== now.boundary) {
    // Only these two let a value with unknown bits through to be stored.
    const keptUnknown = old.boundary === 'keep' || old.boundary === 'eject';
    changed(
      `its boundary was ${old.boundary}, and is ${now.boundary}`,
      keptUnknown && now.boundary !== 'keep',
    );
  }
  if (old.origins.join() !== now.origins.join()) {
    const detail = `it now comes from ${now.origins.join(' and ')}`;
    changes.push({ verb: 'changed', subject, detail, isOfExport: true });
  }
  if (old.doc !== now.doc) changed('its description');
  for (const detail of tableDrift(old.shared, now.shared)) changed(detail);
  return old.kind === 'NamedTuple' ? changes : [...changes, ...memberDrift(subject, old, now)];
}
