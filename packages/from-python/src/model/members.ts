import type { PythonEntry, PythonEnum } from '../describe/protocol.ts';
import {
  BOUNDARIES,
  type EnumModel,
  isFlag,
  isInteger,
  isPrimitive,
  type Kind,
  type MemberModel,
  type Value,
} from './model.ts';
import {
  equalsItsValue,
  identityOf,
  NoCounterpart,
  readValue,
  type Surroundings,
} from './values.ts';

const MAX_FLAG = 1n << 65_536n;

/** An enum with its kind, names and values. Throws `NoCounterpart`, naming the member at fault. */
export function readMembers(given: PythonEnum, around: Surroundings): EnumModel {
  const own = given.entries.filter(({ aliasOf }) => aliasOf === undefined);
  const isTyped = given.traits.some((trait) => ['flag', 'int', 'str', 'float'].includes(trait));
  let members = own.map((entry) => readMember(entry, around, isTyped));
  const kind = kindOf(given, members);
  if (isFlag(kind)) members = asFlags(members, around.plain);
  if (!around.plain) for (const { name } of given.entries) checkName(name, kind);
  if (kind !== 'NoAliasEnum' && kind !== 'NamedConstant') members = keptApart(members);
  const boundary = BOUNDARIES.find((each) => each === given.boundary);
  const isDefault = !isFlag(kind) || boundary === (kind === 'Flag' ? 'strict' : 'keep');
  return {
    name: given.name,
    origin: given.origin,
    doc: given.doc ?? undefined,
    kind,
    boundary: isDefault ? undefined : boundary,
    members: withAliases(given.entries, members),
    attributes: [],
    shared: [],
    fields: [],
    mergedOrigins: [],
  };
}

function readMember(entry: PythonEntry, around: Surroundings, isTyped: boolean): MemberModel {
  const { name, doc: ownDoc, remark, value: given = null, shownValue = given } = entry;
  try {
    let value = readValue(given, around);
    if (shownValue !== given && identityOf(value) !== identityOf(readValue(shownValue, around))) {
      throw new NoCounterpart('not the one that finds it, as the class overrides `value`');
    }
    if (
      isTyped &&
      !isPrimitive(value) &&
      value.type === 'member' &&
      equalsItsValue(value.of.kind)
    ) {
      value = value.value;
    }
    const otherValues = (entry.otherValues ?? []).map((each) => readValue(each, around));
    return {
      name,
      doc: ownDoc ?? remark,
      ownDoc,
      aliasOf: undefined,
      value,
      otherValues,
      attributes: [],
    };
  } catch (error) {
    if (!(error instanceof NoCounterpart)) throw error;
    throw new NoCounterpart(`the value of ${name} is ${error.message}`);
  }
}

function kindOf({ traits, entries }: PythonEnum, members: readonly MemberModel[]): Kind {
  const has = (trait: string): boolean => traits.includes(trait);
  const all = (test: (value: Value) => boolean): boolean =>
    members.every(({ value }) => test(value));
  if (has('constants')) return 'NamedConstant';
  if (has('flag')) return has('int') ? 'IntFlag' : 'Flag';
  if (has('NoAliasEnum')) return 'NoAliasEnum';
  if (has('int') && all(isInteger)) return 'IntEnum';
  if (has('float') && all((value) => typeof value === 'number')) return 'FloatEnum';
  if (has('str') && all((value) => typeof value === 'string')) {
    return (['UpperStrEnum', 'LowerStrEnum'] as const).find(has) ?? 'StrEnum';
  }
  if (has('OrderedEnum')) return 'OrderedEnum';
  if (has('MultiValueEnum')) return 'MultiValueEnum';
  if (has('AutoNumberEnum') && all(Number.isSafeInteger)) return 'AutoNumberEnum';
  return has('UniqueEnum') && entries.length === members.length ? 'UniqueEnum' : 'Enum';
}

function asFlags(members: MemberModel[], plain: boolean): MemberModel[] {
  for (const { name, value } of members) {
    if (value === null && plain) continue;
    if (!isInteger(value)) throw new NoCounterpart(`${name} is a flag whose value is no integer`);
    if (plain) continue;
    // Here a negative member becomes the bits that it stands for, and so another value.
    if (value < 0) {
      throw new NoCounterpart(
        `${name} is ${value}, and a flag here holds only its bits. Write it in Python as the members that it joins, or use --plain`,
      );
    }
    if (value >= MAX_FLAG) throw new NoCounterpart(`${name} is wider than 65,536 bits`);
  }
  // A number and a bigint cannot be combined, so one wide member widens them all.
  if (!members.some(({ value }) => typeof value === 'bigint')) return members;
  return members.map((each) =>
    isInteger(each.value) ? { ...each, value: BigInt(each.value) } : each,
  );
}

function checkName(name: string, kind: Kind): void {
  const isReserved = name === '__proto__' || /^_[^_](.*[^_])?_$/s.test(name);
  if (isReserved || (kind !== 'NamedConstant' && (name === '' || name === 'prototype'))) {
    throw new NoCounterpart(`no member can be called '${name}' here. Rename it, or use --plain`);
  }
}

/** Refuses members that would become each other's aliases, such as `(1, 2)` and `[1, 2]`. */
function keptApart(members: MemberModel[]): MemberModel[] {
  const holders = new Map<string, string>();
  const claim = (name: string, value: Value): boolean => {
    const identity = identityOf(value);
    const holder = holders.get(identity);
    holders.set(identity, name);
    if (holder === undefined || holder === name) return holder === undefined;
    throw new NoCounterpart(
      `the values of ${holder} and ${name} differ in Python, but are equal here`,
    );
  };
  return members.map((member) => {
    claim(member.name, member.value);
    if (!member.otherValues.length) return member;
    return {
      ...member,
      otherValues: member.otherValues.filter((each) => claim(member.name, each)),
    };
  });
}

function withAliases(
  entries: readonly PythonEntry[],
  own: MemberModel[],
): Map<string, MemberModel> {
  const targets = new Map(own.map((member) => [member.name, member]));
  const members = new Map<string, MemberModel>();
  for (const { name, remark: doc, aliasOf } of entries) {
    const target = targets.get(aliasOf ?? name) as MemberModel;
    // An alias that `__init__` adds is listed before its member, but `aliasOf` must follow it.
    members.set(target.name, target);
    if (aliasOf === undefined) continue;
    members.set(name, { name, doc, aliasOf, value: target.value, otherValues: [], attributes: [] });
  }
  return members;
}
