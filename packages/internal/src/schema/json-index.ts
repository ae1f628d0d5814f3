import { createValueMap, type Equals, type ValueMap } from '../value-map.ts';

/** The members that write each JSON. `write` gives `undefined` for one that cannot be written. */
export function indexByJson<Member>(
  members: Iterable<Member>,
  write: (member: Member) => unknown,
  equals: Equals,
): ValueMap<Member[]> {
  const index = createValueMap<Member[]>(equals);
  for (const member of new Set(members)) {
    const written = write(member);
    if (written !== undefined && !index.get(written)?.push(member)) index.add(written, [member]);
  }
  return index;
}

/** The JSON that `validate` takes: each of the `candidates` that stands for just one member. */
export function soleInputs(
  candidates: unknown[],
  holders: (input: unknown) => unknown[],
  equals: Equals,
): unknown[] {
  const inputs = createValueMap<true>(equals);
  for (const input of candidates) {
    if (holders(input).length === 1 && !inputs.get(input)) inputs.add(input, true);
  }
  return [...inputs.direct.keys()];
}
