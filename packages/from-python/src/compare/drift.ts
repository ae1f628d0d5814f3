import { counted } from '../finding.ts';
import { type Change, isFlag, memberDrift, tableDrift } from './member-drift.ts';
import { readFile, type WrittenEnum, type WrittenFile } from './read-file.ts';

/**
 * How a file differs from the one that Python gives now. Layout and plain comments do not count;
 * every other edit does.
 */
export function drift(oldText: string, newText: string): Change[] {
  const after = readFile(newText);
  let before: WrittenFile;
  try {
    before = readFile(oldText);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    return [
      { verb: 'changed', subject: 'the file', detail: `it does not parse: ${error.message}` },
    ];
  }

  const changes: Change[] = [];
  const explained = new Set<string | undefined>();
  const report = (names: string[], found: Change[]): void => {
    for (const change of found) changes.push(change);
    if (found.length) for (const name of names) explained.add(name);
  };
  const added = new Map([...after.enums].filter(([name]) => !before.enums.has(name)));
  for (const [name, old] of before.enums) {
    const heir = after.enums.has(name) ? name : heirOf(old, added);
    const now = heir !== undefined && after.enums.get(heir);
    if (!now) {
      report(
        [name],
        [
          {
            verb: 'removed',
            subject: name,
            detail: summary(old),
            breaks: old.kind !== 'NamedTuple',
          },
        ],
      );
      continue;
    }
    added.delete(heir);
    if (heir !== name)
      report([name, heir], [{ verb: 'renamed', subject: name, detail: `it is now ${heir}` }]);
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
  return changes;
}

const summary = ({ members, origin, kind }: WrittenEnum): string =>
  counted(members.size, kind === 'NamedTuple' ? 'field' : 'member') +
  (origin ? `, from ${origin}` : '');

const contentOf = ({ members }: WrittenEnum): string =>
  JSON.stringify([...members].map(([name, { value }]) => [name, value]));

/** The new export that is this enum under another name. */
function heirOf(old: WrittenEnum, added: Map<string, WrittenEnum>): string | undefined {
  const all = [...added];
  const sameOrigin = all.find(([, { origin }]) => origin === old.origin);
  if (sameOrigin) return sameOrigin[0];
  const content = contentOf(old);
  const alike = all.filter(
    ([, each]) => each.members.size === old.members.size && contentOf(each) === content,
  );
  return alike.length === 1 ? alike[0]?.[0] : undefined;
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
  if (old.boundary && now.boundary && old.boundary !== now.boundary) {
    // Only these two let a value with unknown bits through to be stored.
    const keptUnknown = old.boundary === 'keep' || old.boundary === 'eject';
    changed(
      `its boundary was ${old.boundary}, and is ${now.boundary}`,
      keptUnknown && now.boundary !== 'keep',
    );
  }
  if (old.origin !== now.origin) changed(`it now comes from ${now.origin}`);
  if (old.doc !== now.doc) changed('its description');
  for (const detail of tableDrift(old.shared, now.shared)) changed(detail);
  return old.kind === 'NamedTuple' ? changes : [...changes, ...memberDrift(subject, old, now)];
}
