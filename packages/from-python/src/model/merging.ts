import { type EnumModel, isFlag, type MemberModel } from './model.ts';
import { identityOf } from './values.ts';

/** Why two enums cannot be one export, or `undefined` if they can. Descriptions do not count. */
export function differenceOf(a: EnumModel, b: EnumModel, plain: boolean): string | undefined {
  const [ours, theirs] = [factsOf(a, plain), factsOf(b, plain)];
  return [...ours.keys(), ...theirs.keys()].find((what) => ours.get(what) !== theirs.get(what));
}

function factsOf(model: EnumModel, plain: boolean): Map<string, string> {
  const { kind, boundary, members, attributes, shared, fields, emptyLabel } = model;
  const factsOfMember = (member: MemberModel): string =>
    JSON.stringify([
      member.aliasOf,
      identityOf(member.value),
      plain ? [] : member.otherValues.map(identityOf),
      member.attributes.map((value, at) => `${attributes[at]} ${identityOf(value)}`).sort(),
    ]);
  return new Map([
    ...[...members].map(([name, each]) => [`the member ${name}`, factsOfMember(each)] as const),
    ['the order of their members', JSON.stringify([...members.keys()])],
    ['their kind', plain ? String(isFlag(kind)) : `${kind} ${boundary}`],
    ...shared.map(([name, value]) => [`the attribute ${name}`, identityOf(value)] as const),
    ...fields.map(([name, all]) => [`the field ${name}`, all.map(identityOf).join()] as const),
    ['their empty label', identityOf(emptyLabel)],
  ]);
}
