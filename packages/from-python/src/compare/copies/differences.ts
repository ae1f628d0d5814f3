import { isCombination, maskOf } from '../member-drift.ts';
import type { Copy } from './copy.ts';
import { folded } from './names.ts';
import type { Original } from './originals.ts';

/** How a copy's values differ from Python's. */
export interface Differences {
  /** Python's values that the copy lacks. */
  readonly lacking: string[];
  /** The copy's values that Python lacks. */
  readonly surplus: string[];
  /** Members whose value belongs to another member in Python, as after `auto()` has shifted. */
  readonly mistaken: { name: string; value: string; inPython: string }[];
}

export const agrees = ({ lacking, surplus, mistaken }: Differences): boolean =>
  !lacking.length && !surplus.length && !mistaken.length;

/** Whether the file alone does not tell all of a copy's values. */
export const isPartial = ({ members }: Copy): boolean =>
  members.some(({ value, isIgnored }) => value === undefined && !isIgnored);

/** The values of a copy that are compared, each once. */
export const valuesOf = ({ members }: Copy): string[] => [
  ...new Set(members.flatMap(({ value, isIgnored }) => (isIgnored ? [] : (value ?? [])))),
];

export function differencesOf(copy: Copy, original: Original): Differences {
  const { members, holders, isFlag } = original;
  const namesakes = new Map([...members].map(([name, each]) => [folded(name), each]));
  const namesakeOf = (name: string | undefined) =>
    name === undefined ? undefined : (members.get(name) ?? namesakes.get(folded(name)));

  // An ignored member also stands in for Python's member of its value or its name.
  const present = new Set(
    copy.members.flatMap(({ name, value, isIgnored }) =>
      [value, isIgnored ? namesakeOf(name)?.value : undefined].filter((each) => each !== undefined),
    ),
  );
  const wanted = [...new Set([...members.values()].map(({ value }) => value))];
  // A flag's masks and zero follow from its bits, so either side may leave them unnamed.
  const absentFrom = (has: (value: string) => boolean, all: string[]) => {
    const mask = isFlag ? maskOf(all) : undefined;
    return (value: string) => !has(value) && !(mask !== undefined && isCombination(value, mask));
  };
  const mayLack = copy.claim?.isSubset || copy.isOpen || isPartial(copy);
  const surplus = valuesOf(copy).filter(absentFrom((value) => holders.has(value), wanted));
  const listed = new Set(surplus);
  return {
    lacking: mayLack ? [] : wanted.filter(absentFrom((value) => present.has(value), [...present])),
    surplus,
    mistaken: copy.members.flatMap(({ name, value, isIgnored }) => {
      const theirs = namesakeOf(name);
      if (!theirs || name === undefined || value === undefined || isIgnored) return [];
      const isRight = value === theirs.value || theirs.otherValues.includes(value);
      return isRight || listed.has(value) ? [] : { name, value, inPython: theirs.value };
    }),
  };
}
