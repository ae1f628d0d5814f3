// The enums as the output will have them. Nothing here is Python's any more, or yet TypeScript.

export type Primitive = undefined | null | boolean | number | bigint | string;

export type Value =
  | Primitive
  | { readonly type: 'array' | 'set'; readonly items: readonly Value[] }
  | { readonly type: 'tuple'; readonly of: TupleModel; readonly items: readonly Value[] }
  | { readonly type: 'object'; readonly entries: readonly (readonly [string, Value])[] }
  | { readonly type: 'map'; readonly entries: readonly (readonly [Value, Value])[] }
  /** A member of another enum. A combination of flags has no name. */
  | {
      readonly type: 'member';
      readonly of: EnumModel;
      readonly name?: string;
      readonly value: Value;
    };

export type Compound = Exclude<Value, Primitive>;

export type Kind =
  | 'Enum'
  | 'IntEnum'
  | 'StrEnum'
  | 'FloatEnum'
  | 'UpperStrEnum'
  | 'LowerStrEnum'
  | 'OrderedEnum'
  | 'UniqueEnum'
  | 'AutoNumberEnum'
  | 'MultiValueEnum'
  | 'NoAliasEnum'
  | 'Flag'
  | 'IntFlag'
  | 'NamedConstant';

export const BOUNDARIES = ['strict', 'conform', 'eject', 'keep'] as const;

export interface MemberModel {
  readonly name: string;
  readonly doc: string | undefined;
  /** A description that Python has at run time too. */
  readonly ownDoc?: string;
  /** An alias has its target's value, and nothing else. */
  readonly aliasOf: string | undefined;
  readonly value: Value;
  readonly otherValues: readonly Value[];
  /** In the order of the enum's `attributes`. */
  readonly attributes: Value[];
}

interface Named {
  /** Python's name for the class. */
  readonly name: string;
  /** Its dotted name. */
  readonly origin: string;
  /** For a list of choices, what stands for its dotted name when its export is named. */
  readonly namingPath?: string | undefined;
}

export interface TupleModel extends Named {
  readonly fields: readonly string[];
}

export interface EnumModel extends Named {
  kind: Kind;
  readonly doc: string | undefined;
  /** Set where it is not the kind's own. */
  readonly boundary: (typeof BOUNDARIES)[number] | undefined;
  readonly members: ReadonlyMap<string, MemberModel>;
  readonly attributes: string[];
  /** Properties of the enum that are no members. */
  readonly shared: [name: string, value: Value][];
  /** What `--fields` writes: each field's values, for the members that are no aliases. */
  readonly fields: [name: string, values: Value[]][];
  /** The label of having chosen nothing. */
  emptyLabel?: string;
  /** The function that defines it, if it is a value enum. */
  readonly definer?: 'strEnum' | 'intEnum' | 'intFlag';
  /** The origins of the enums that were given the same name, and are the same. */
  readonly mergedOrigins: string[];
}

export type Declaration = EnumModel | TupleModel;

/** Object enums, `--plain` or `--values`. */
export type Form = 'objects' | 'plain' | 'values';

/** What the user has chosen of the output. */
export interface Style {
  readonly form: Form;
  /** The name of an export, by its origin. */
  readonly names?: ReadonlyMap<string, string>;
  readonly memberCase?: 'pascal' | undefined;
  /** Patterns of dotted names. The members of these enums have their names for values. */
  readonly byName?: readonly string[];
  /** Whether `--values` and `--plain` also write the members' attributes. */
  readonly fields?: boolean;
  /** Leaves out what the first release did: empty labels, dataclasses, and values written as text. */
  readonly isFirstRelease?: boolean;
  /** Leaves out the labels of members whose names are made up, as earlier releases did. */
  readonly lacksValueLabels?: boolean;
}

export interface Model {
  readonly form: Form;
  /** Each comes after those that it refers to. */
  readonly declarations: readonly Declaration[];
  readonly exportNames: ReadonlyMap<Declaration, string>;
  /** The dotted name of every enum and tuple that was met, declared or not. */
  readonly origins: ReadonlySet<string>;
}

export const isEnum = (declaration: Declaration): declaration is EnumModel => 'kind' in declaration;
export const isFlag = (kind: Kind): boolean => kind === 'Flag' || kind === 'IntFlag';
export const isInteger = (value: Value): value is number | bigint =>
  typeof value === 'bigint' || Number.isSafeInteger(value);
export const isPrimitive = (value: Value): value is Primitive =>
  !value || typeof value !== 'object';

/** The values that an enum holds at any depth, less the primitives. */
export function compoundsIn({ members, shared }: EnumModel): Compound[] {
  const found = compoundsAmong(shared.map(([, value]) => value));
  for (const { aliasOf, value, otherValues, attributes } of members.values()) {
    if (aliasOf !== undefined) continue;
    if (!isPrimitive(value)) compoundsAmong([value], found);
    compoundsAmong(otherValues, found);
    compoundsAmong(attributes, found);
  }
  return found;
}

/** The same for some values. A member is not looked into. */
export function compoundsAmong(values: readonly Value[], found: Compound[] = []): Compound[] {
  for (const value of values) {
    if (isPrimitive(value)) continue;
    found.push(value);
    if (value.type !== 'member')
      compoundsAmong('items' in value ? value.items : value.entries.flat(), found);
  }
  return found;
}

/** The enums and tuple types that some values need. */
export const neededBy = (values: readonly Compound[]): Declaration[] =>
  values.flatMap((value) => ('of' in value ? [value.of] : []));
