import { isReordered } from '../print/literals.ts';
import { type EnumModel, isFlag, isInteger, type Value } from './model.ts';

/** The enum as `--values` writes it: with a definer, or else as `--plain` does, with a note. */
export function asValueEnum(model: EnumModel, notes: string[]): EnumModel {
  const members = [...model.members.values()];
  const values = members.filter(({ aliasOf }) => aliasOf === undefined).map(({ value }) => value);
  const obstacle = obstacleIn(model, values);
  if (obstacle) {
    notes.push(`it is written as --plain writes it, since ${obstacle}`);
    return model;
  }
  if (!isFlag(model.kind)) {
    return { ...model, definer: typeof values[0] === 'string' ? 'strEnum' : 'intEnum' };
  }
  const boundary = model.boundary ?? (model.kind === 'Flag' ? 'strict' : 'keep');
  if (boundary !== 'strict') {
    notes.push(`a bit that no member has is refused here, while its boundary is ${boundary}`);
  }
  if (values.every((value) => (value as number) < 2 ** 31)) return { ...model, definer: 'intFlag' };
  notes.push(
    "its values are bigints, as | and & lose a number's bits past 31. Read one with parse",
  );
  const wide = members.map(
    (member) => [member.name, { ...member, value: BigInt(member.value as number) }] as const,
  );
  return { ...model, definer: 'intFlag', members: new Map(wide) };
}

function obstacleIn({ kind, members }: EnumModel, values: Value[]): string | undefined {
  const areIntegers = values.every((value) => isInteger(value) && !Object.is(value, -0));
  if (isFlag(kind) && !(areIntegers && values.every((value) => (value as number) >= 0))) {
    return 'it is a flag with a value that is negative or None';
  }
  if (!values.every((value) => typeof value === 'string') && (!areIntegers || kind === 'FloatEnum'))
    return 'its values are neither all strings nor all integers';
  if (new Set(values).size < values.length) return 'members that are no aliases share a value';
  const bad = ['', '__proto__'].find((name) => members.has(name));
  if (bad !== undefined) return `no member can be called '${bad}'`;
  if (isReordered([...members.keys()])) return 'an object would list its integer-like names first';
  return undefined;
}
