// Every error of this package. Where CPython or aenum has the same error, the text is theirs.
import { AttributeError, KeyError, repr, ValueError } from '@pyenum/builtins';
import { clip } from '@pyenum/internal/clip';
import { markerOf } from '@pyenum/internal/markers';
import { explain, type Refusal, refused } from '@pyenum/internal/text/refusal';
import type { Subject } from '@pyenum/internal/text/table';
import { typeName } from '@pyenum/internal/type-name';
import type { AnyMember } from './types/member.ts';

const quote = (value: unknown): string => clip(repr(value));
const label = (owner: string, name: PropertyKey): string => clip(`${owner}.${String(name)}`);

// Arguments and options

export const badArgument = (caller: string, wanted: string, given: unknown): Error =>
  new TypeError(`${caller} needs ${wanted}, not ${quote(given)}`);

export const notAnEnum = (caller: string, given: unknown): Error =>
  badArgument(caller, 'an enum', given);

export const badOption = (owner: string, key: string, wanted: string, given: unknown): Error =>
  new TypeError(`${owner}: ${key} must be ${wanted}, not ${quote(given)}`);

export const unknownOption = (owner: string, key: string, known: readonly string[]): Error =>
  new TypeError(`${owner}: unknown option ${quote(key)}; use ${known.join(', ')}`);

export const noMembers = (base: unknown): Error =>
  new TypeError(
    `${repr(base)} has no members; specify \`names=()\` if you meant to create a new, empty, enum`,
  );

export const cannotExtend = (name: unknown, base: unknown): Error =>
  new TypeError(`<enum ${quote(name)}> cannot extend ${repr(base)}`);

export const directConstruction = (): Error =>
  new TypeError('members are not made with new; use define or extendEnum');

// Sources and names

export const badSource = (owner: string, source: unknown): Error =>
  badOption(owner, 'the members', 'an object, names, pairs or a Map', source);

export const badPair = (owner: string, item: unknown): Error =>
  badOption(owner, 'each item', 'a name or a [name, value] pair', item);

export const nameNotText = (owner: string, name: unknown): Error =>
  badOption(owner, "a member's name", 'a string', name);

export const invalidName = (name: string): Error =>
  new ValueError(`invalid enum member name(s) ${repr(name)}${name && ': JavaScript reserves it'}`);

export const sunderName = (name: string): Error =>
  new ValueError(`_sunder_ names, such as ${quote(name)}, are reserved for future Enum use`);

export const accessorInBody = (owner: string, name: PropertyKey): Error =>
  new TypeError(`${label(owner, name)} is an accessor; use property() or a base class`);

export const reservedOnMembers = (owner: string, name: string): Error =>
  new TypeError(`${label(owner, name)} cannot be a method or a property: every member has its own`);

export const replaced = (owner: string, name: string, key: string): Error =>
  new TypeError(
    `${label(owner, name)}: a constructor cannot replace its ${key}; use another field`,
  );

export const alreadyDefined = (name: string, given?: unknown): Error =>
  new TypeError(
    `${quote(name)} already defined as ${quote((markerOf(given) && (given as AnyMember).value) ?? given)}`,
  );

export const nameInUse = (name: string, holder: unknown): Error =>
  new TypeError(`${quote(name)} already in use as ${quote(holder)}`);

export const tooManyMembers = (owner: string): Error =>
  new ValueError(`${owner} is past the limit of 1,000,000 members`);

export const orderMismatch = (names: unknown, order: unknown): Error =>
  new TypeError(`member order does not match _order_:\n  ${quote(names)}\n  ${quote(order)}`);

export const unknownTarget = (owner: string, name: string, target: string): Error =>
  new ValueError(`${label(owner, name)} is an alias of ${quote(target)}; define that first`);

export const severalTargets = (owner: string, name: string): Error =>
  new TypeError(`${label(owner, name)} cannot be an alias of several members; give one name`);

// Values

export const noValue = (owner: string, name: PropertyKey): Error =>
  new TypeError(`${label(owner, name)} is undefined; give it a value, null or auto()`);

export const unableToSort = (): Error => new TypeError('unable to sort non-numeric values');

export const unableToIncrement = (last: unknown): Error =>
  new TypeError(`unable to increment ${quote(last)}`);

export const initMismatch = (owner: string, name: string, init: unknown, args: unknown): Error =>
  new TypeError(
    `${label(owner, name)}: number of fields provided do not match init [${quote(init)} != ${quote(args)}]`,
  );

export const notAString = (value: unknown): Error =>
  new TypeError(`${quote(value)} is not a string`);

export const wrongCase = (value: string, wanted: string): Error =>
  new ValueError(`${quote(value)} is not ${wanted}-case`);

export const wrongType = (owner: string, name: string, wanted: string, value: unknown): Error =>
  badOption(label(owner, name), 'the value', wanted, value);

export const badLiteral = (text: string, base: number): Error =>
  new ValueError(`invalid literal for int() with base ${base}: ${quote(text)}`);

export const badFloat = (text: string): Error =>
  new ValueError(`could not convert string to float: ${quote(text)}`);

export const badBase = (): Error => new ValueError('int() base must be >= 2 and <= 36, or 0');

export const unsafeLiteral = (owner: string, name: string, text: string): Error =>
  new ValueError(`${label(owner, name)}: ${quote(text)} is too large for a number; use a bigint`);

export const noValues = (owner: string): Error =>
  new ValueError(`no values specified for MultiValue enum ${quote(owner)}`);

export const valueUsed = (value: unknown): Error =>
  new ValueError(`${quote(value)} has already been used`);

export const duplicateOf = (owner: string, name: string, value: unknown, twin: unknown): Error =>
  new ValueError(`<${label(owner, name)}: ${quote(value)}> is a duplicate of ${quote(twin)}`);

export const duplicateNames = (owner: string, aliases: Map<AnyMember, string[]>): Error => {
  const groups = [...aliases].map(
    ([{ name, value }, others]) => `${name} --> ${others.join(', ')} [${quote(value)}]`,
  );
  return new ValueError(`${owner}: duplicate names found: ${groups.join(';  ')}`);
};

// Look-ups and members

export const notValid = (owner: string, value: unknown, nearest?: string): Error =>
  new ValueError(
    `${quote(value)} is not a valid ${owner}${nearest ? `; the nearest name is ${quote(nearest)}` : ''}`,
  );

export const unknownName = (name: unknown): Error => new KeyError(quote(name));

export const badMissing = (owner: string, value: unknown, result: unknown): Error =>
  new TypeError(
    `error in ${owner}._missing_: returned ${quote(result)} instead of None or a valid member`,
    { cause: notValid(owner, value) },
  );

export const noLookupByValue = (): Error =>
  new TypeError('NoAlias enumerations cannot be looked up by value');

export const ambiguous = (owner: string, text: unknown, members: unknown[]): Error =>
  new ValueError(`${quote(text)} is ambiguous in ${owner}: it matches ${quote(members)}`);

export const refusedText = (subject: Subject, refusal: Refusal): Error =>
  refused(new ValueError(explain(subject, refusal)));

export const textTooLong = (owner: string): Error =>
  refused(new ValueError(`the text for ${owner}.parse is past the limit of 1,000,000 characters`));

export const readsBackAs = (member: unknown, other: unknown): Error =>
  new ValueError(`the JSON of ${quote(member)} is the value of ${quote(other)}`);

export const noArm = (member: unknown): Error =>
  new ValueError(`no arm matches ${quote(member)}; add one, or a fallback`);

export const notANumber = (member: unknown): Error =>
  new TypeError(
    `${quote(member)} is not a number: '<' and arithmetic are not supported; use .value`,
  );

export const notOrdered = (a: unknown, b: unknown): Error =>
  new TypeError(`'<' not supported between instances of '${typeName(a)}' and '${typeName(b)}'`);

export const cannotReassign = (name: string): Error =>
  new AttributeError(`cannot reassign member ${quote(name)}`);

export const cannotRebind = (owner: string, name: string): Error =>
  new AttributeError(`${owner}: cannot rebind constant ${quote(name)}`);

// Extension, merging and mixins

export const frozen = (owner: string): Error =>
  new TypeError(`${owner} is frozen, so nothing can be added; use mergeEnums`);

export const notAMemberEntry = (owner: string, name: PropertyKey): Error =>
  new TypeError(
    `${label(owner, name)}: extendEnum adds only members; for a function, use member()`,
  );

export const nameBound = (name: string, member: unknown): Error =>
  new TypeError(`${quote(name)} is already bound: ${quote(member)}`);

export const valueBound = (value: unknown, member: unknown): Error =>
  new ValueError(`${quote(value)} is already bound: ${quote(member)}`);

export const twoValues = (owner: string, name: string, first: unknown, second: unknown): Error =>
  new TypeError(
    `${label(owner, name)} has two values, ${quote(first)} and ${quote(second)}; rename one`,
  );

export const cannotExport = (name: string): Error =>
  new TypeError(`cannot export ${quote(name)}: the target does not let it be set`);

export const cannotChange = (member: unknown, method: string): Error =>
  new AttributeError(`${quote(member)} cannot be changed by ${method}(); change a copy`);

export const needsDataType = (): Error =>
  new TypeError('ReprEnum subclasses must be mixed with a data type (i.e. int, str, float, etc.)');

export const mixinOrder = (): Error =>
  new TypeError('new enumerations should be created as `mixin(type, enumType)`');

export const tooManyDataTypes = (base: string, types: unknown[]): Error =>
  new TypeError(`too many data types for ${quote(base)}: ${quote(types)}`);

// Checks

export const aliasesFound = (what: string, type: unknown, aliases: string[]): Error =>
  new ValueError(`${what} found in ${repr(type)}: ${aliases.join(', ')}`);

export const missingValues = (owner: string, values: unknown[]): Error =>
  new ValueError(`invalid enum ${repr(owner)}: missing values ${values.join(', ')}`.slice(0, 256));
