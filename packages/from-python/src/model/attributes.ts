import type { PythonEnum, PythonValue } from '../describe/protocol.ts';
import {
  compoundsAmong,
  compoundsIn,
  type Declaration,
  type EnumModel,
  isEnum,
  neededBy,
  type Value,
} from './model.ts';
import { isIdentifier, isTakenOnEnums, isTakenOnMembers } from './reserved-names.ts';
import { equalsItsValue, NoCounterpart, readValue, type Surroundings } from './values.ts';

/**
 * Gives an enum those attributes that are data. Returns all that it is left without, and why.
 * `exported` is the enum itself, or the one that it is merged into.
 */
export function addAttributes(
  model: EnumModel,
  given: PythonEnum,
  around: Surroundings,
  exported: EnumModel,
): string[] {
  const { kind, members } = model;
  const left = [...given.methods];
  const notHeld = `not held by ${around.option}`;
  function carried(name: string, values: PythonValue[], isTaken: boolean): Value[] | undefined {
    try {
      if (around.plain && name !== 'label') throw new NoCounterpart(notHeld);
      if (isTaken || !isIdentifier(name))
        throw new NoCounterpart('a name that it cannot have here');
      const read = values.map((value) => readValue(value, around));
      if (leadsTo(neededBy(compoundsAmong(read)), exported))
        throw new NoCounterpart('refers back to the enum');
      if (model.definer && read.some((value) => value !== undefined && typeof value !== 'string'))
        throw new NoCounterpart('not text');
      return read;
    } catch (error) {
      if (!(error instanceof NoCounterpart)) throw error;
      left.push(`${name} (${error.message})`);
      return undefined;
    }
  }

  function addField(name: string, values: PythonValue[]): void {
    try {
      const read = values.map((value) => readValue(value, around));
      if (read.some((value) => value !== undefined)) model.fields.push([name, read]);
    } catch (error) {
      if (!(error instanceof NoCounterpart)) throw error;
      left.push(`${name} (${error.message})`);
    }
  }

  const isGroup = kind === 'NamedConstant';
  for (const { name, values } of given.attributes) {
    if (around.fields && name !== 'label') {
      const byMember = new Map(values);
      const own = [...members.values()].filter(({ aliasOf }) => aliasOf === undefined);
      addField(
        name,
        own.map((member) => byMember.get(member.name) as PythonValue),
      );
      continue;
    }
    // One note on all of an application's lists says this.
    if (around.plain && given.found === 'sought' && name !== 'label') continue;
    const read = carried(
      name,
      values.map(([, value]) => value),
      isGroup || isTakenOnMembers(name, kind),
    );
    if (!read?.some((value) => value !== undefined)) continue;
    model.attributes.push(name);
    for (const [index, [member]] of values.entries())
      members.get(member)?.attributes.push(read[index]);
  }
  for (const [name, value] of given.shared) {
    const read = carried(
      name,
      [value],
      around.plain || members.has(name) || isTakenOnEnums(name, kind),
    );
    if (read) model.shared.push([name, read[0]]);
  }
  if (given.emptyLabel !== undefined && !around.isFirstRelease) {
    if (typeof given.emptyLabel === 'string') model.emptyLabel = given.emptyLabel;
    else left.push('__empty__ (not text)');
  }

  if (around.plain) {
    const hasOthers = [...members.values()].some(({ otherValues }) => otherValues.length);
    return hasOthers ? [...left, `value aliases (${notHeld})`] : left;
  }
  // Each argument of a MultiValueEnum finds the member, so none can be an attribute.
  if (kind === 'MultiValueEnum' && model.attributes.length) model.kind = 'Enum';
  const isMultiple = given.traits.includes('MultiValueEnum') && model.kind !== 'MultiValueEnum';
  if (isMultiple && !model.attributes.includes('values')) {
    model.attributes.push('values');
    for (const { aliasOf, value, otherValues, attributes } of members.values()) {
      if (aliasOf === undefined) attributes.push({ type: 'array', items: [value, ...otherValues] });
    }
  }
  if (given.traits.includes('equals-data') && !equalsItsValue(kind)) {
    left.push('its data type (a member does not equal its value)');
  }
  return left;
}

// An enum is defined in one expression, so it can hold only members that exist before it.
function leadsTo(from: Declaration[], goal: EnumModel): boolean {
  const reached = new Set(from);
  for (const each of reached) {
    if (each === goal) return true;
    if (isEnum(each)) for (const next of neededBy(compoundsIn(each))) reached.add(next);
  }
  return false;
}
