import type { WrittenEnum, WrittenMember } from './read-file.ts';

/** One difference between the file and Python. */
export interface Change {
  readonly verb: 'added' | 'removed' | 'renamed' | 'changed' | 'skipped';
  readonly subject: string;
  readonly detail?: string;
  /** Whether a value that was stored before no longer finds its member. */
  readonly breaks?: boolean;
  /** Whether an export has another name or origin. */
  readonly isOfExport?: boolean;
}

// A look-up takes 5 and 5n alike.
export const lookupKey = (value: string): string => value.replace(/^(-?\d+)n$/, '$1');
const bitsOf = (value: string): bigint | undefined =>
  /^\d+n?$/.test(value) ? BigInt(lookupKey(value)) : undefined;
export type Values = Pick<WrittenMember, 'value' | 'otherValues'>;
const valuesOf = ({ value, otherValues }: Values): string[] => [value, ...otherValues];

export const isFlag = ({ kind }: WrittenEnum): boolean => kind.endsWith('Flag');

/** All the bits that some values have. */
export const maskOf = (values: readonly string[]): bigint =>
  values.reduce((all, value) => all | (bitsOf(value) ?? 0n), 0n);

/** Whether a flag with this mask takes a value without naming it: it has no bit, or several. */
export function isCombination(value: string, mask: bigint): boolean {
  const bits = bitsOf(value);
  return (
    bits !== undefined && (bits === 0n || (bits & (bits - 1n)) !== 0n) && (bits & ~mask) === 0n
  );
}

/** The names that each value finds. */
export function holdersIn(members: ReadonlyMap<string, Values>): Map<string, string[]> {
  const holders = new Map<string, string[]>();
  for (const [name, member] of members) {
    for (const key of valuesOf(member).map(lookupKey)) {
      if (!holders.get(key)?.push(name)) holders.set(key, [name]);
    }
  }
  return holders;
}

/** How the members of one enum differ. */
export function memberDrift(owner: string, before: WrittenEnum, after: WrittenEnum): Change[] {
  const changes: Change[] = [];
  const holders = holdersIn(after.members);
  const formerHolders = holdersIn(before.members);
  const added = new Set([...after.members.keys()].filter((name) => !before.members.has(name)));
  const mask = maskOf([...after.members.values()].map(({ value }) => value));
  const renames = new Map<string, string>();

  const holds = (name: string, key: string): boolean => {
    const member = after.members.get(renames.get(name) ?? name);
    return member !== undefined && valuesOf(member).some((value) => lookupKey(value) === key);
  };
  const verdicts = new Map<string, boolean>();

  /** Whether a value finds the member that it did. If that is gone, an alias of it will do. */
  function findsTheSame(key: string): boolean {
    if (!verdicts.has(key)) {
      const heir = formerHolders
        .get(key)
        ?.find((name) => after.members.has(renames.get(name) ?? name));
      verdicts.set(key, heir !== undefined && holds(heir, key));
    }
    return verdicts.get(key) as boolean;
  }
  /** Whether a value still means what it did: that member, or a combination of bits. */
  function survives(value: string): boolean {
    if (findsTheSame(lookupKey(value))) return true;
    return isFlag(before) && isFlag(after) && isCombination(value, mask);
  }
  function fate(value: string): string {
    const [holder] = holders.get(lookupKey(value)) ?? [];
    return holder === undefined || survives(value) ? '' : `; ${value} now means ${holder}`;
  }

  // By value, the new names that are still free, the first last.
  const heirs = new Map([...holders].map(([key, all]) => [key, [...all].reverse()]));
  for (const [name, { value }] of before.members) {
    const free = after.members.has(name) ? [] : (heirs.get(lookupKey(value)) ?? []);
    let heir = free.pop();
    while (heir !== undefined && !added.has(heir)) heir = free.pop();
    if (heir === undefined) continue;
    renames.set(name, heir);
    added.delete(heir);
  }
  for (const [name, old] of before.members) {
    const subject = `${owner}.${name}`;
    const heir = renames.get(name);
    const now = after.members.get(heir ?? name);
    const breaks = valuesOf(old).some(
      (value) => !survives(value) && !holds(name, lookupKey(value)),
    );
    if (!now) {
      changes.push({
        verb: 'removed',
        subject,
        detail: `it was ${old.value}${fate(old.value)}`,
        breaks,
      });
      continue;
    }
    if (heir !== undefined) changes.push({ verb: 'renamed', subject, detail: `it is now ${heir}` });
    const details = differences(old, now, renames);
    if (old.value !== now.value)
      details.unshift(`the value was ${old.value}, and is ${now.value}${fate(old.value)}`);
    if (details.length)
      changes.push({ verb: 'changed', subject, detail: details.join('; '), breaks });
  }
  for (const name of added) {
    changes.push({
      verb: 'added',
      subject: `${owner}.${name}`,
      detail: after.members.get(name)?.value,
    });
  }

  const kept = [...before.members.keys()]
    .map((name) => renames.get(name) ?? name)
    .filter((name) => after.members.has(name));
  if (
    [...after.members.keys()]
      .filter((name) => !added.has(name))
      .some((name, at) => name !== kept[at])
  ) {
    changes.push({ verb: 'changed', subject: owner, detail: 'the order of its members' });
  }
  return changes;
}

function differences(
  old: WrittenMember,
  now: WrittenMember,
  renames: Map<string, string>,
): string[] {
  const details = tableDrift(old.attributes, now.attributes);
  if (old.otherValues.join() !== now.otherValues.join()) {
    details.unshift(
      `its other values were [${old.otherValues.join(', ')}], and are [${now.otherValues.join(', ')}]`,
    );
  }
  if ((renames.get(old.aliasOf ?? '') ?? old.aliasOf) !== now.aliasOf) {
    details.unshift(
      now.aliasOf === undefined
        ? 'it is no longer an alias'
        : `it is now an alias of ${now.aliasOf}`,
    );
  }
  if (old.doc !== now.doc) details.push('its description');
  return details;
}

/** How two sets of attributes differ. */
export function tableDrift(before: Map<string, string>, after: Map<string, string>): string[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map(
      (name) =>
        `${name} was ${before.get(name) ?? 'absent'}, and is ${after.get(name) ?? 'absent'}`,
    );
}
