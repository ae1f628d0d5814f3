export {
  AttributeError,
  equals,
  format,
  KeyError,
  type Plain,
  repr,
  toPlain,
  ValueError,
} from '@pyenum/builtins';
export type { Choice } from '@pyenum/internal/choices/list-choices';
export type { ConstantMarker, NonMemberMarker } from '@pyenum/internal/markers';
export { constant, nonmember, skip } from '@pyenum/internal/markers';
export type { EnumSchema, TextSchema } from '@pyenum/internal/schema/types';
export { aliasOf, auto, member, property } from './definition/markers.ts';
export { AutoNumberEnum } from './kinds/auto-number-enum.ts';
export { LowerStrEnum, UpperStrEnum } from './kinds/cased-str-enum.ts';
export { defineKind } from './kinds/define-kind.ts';
export { Enum } from './kinds/enum.ts';
export { IntEnum } from './kinds/int-enum.ts';
export { MultiValueEnum } from './kinds/multi-value-enum.ts';
export { NoAliasEnum } from './kinds/no-alias-enum.ts';
export { OrderedEnum } from './kinds/ordered-enum.ts';
export { ReprEnum } from './kinds/repr-enum.ts';
export { StrEnum } from './kinds/str-enum.ts';
export { UniqueEnum } from './kinds/unique-enum.ts';
export { staticsOf } from './lookup/statics.ts';
export { isEnum, isMember } from './member/guards.ts';
export { addAlias, addValueAlias } from './tools/add-alias.ts';
export { choices } from './tools/choices.ts';
export { convert } from './tools/convert.ts';
export { ensureMember } from './tools/ensure-member.ts';
export { exportMembers } from './tools/export-members.ts';
export { extendEnum } from './tools/extend-enum.ts';
export { globalEnum } from './tools/global-enum.ts';
export { isOneOf } from './tools/is-one-of.ts';
export { jsonSchemaOf } from './tools/json-schema-of.ts';
export { mergeEnums } from './tools/merge-enums.ts';
export { mixin } from './tools/mixin/mixin.ts';
export { textSchema } from './tools/text-schema.ts';
export { CONTINUOUS, EnumCheck, NAMED_FLAGS, UNIQUE, unique, verify } from './tools/verify.ts';
export { openEnum } from './tools/views/open-enum.ts';
export { except, subset } from './tools/views/subset.ts';
export type { ExceptView, OpenView, SubsetView, UnknownMember } from './tools/views/view-types.ts';
export type { AnyBase } from './types/any-base.ts';
export type { AnyEnum, Definition, EnumStatics } from './types/any-enum.ts';
export type { EnumBase, EnumShape, EnumType } from './types/base-and-enum.ts';
export type { BodyBehaviour } from './types/behaviour.ts';
export type { Kind, KindContext, KindHooks } from './types/kind-contract.ts';
export type {
  IntTypes,
  KindTypes,
  MultiValueTypes,
  NoAliasTypes,
  NumberedTypes,
  StrTypes,
} from './types/kinds.ts';
export type {
  AliasMarker,
  AutoMarker,
  CopiedMarker,
  MemberMarker,
  PropertyMarker,
} from './types/markers.ts';
export type {
  AnyMember,
  Identity,
  Member,
  MemberOf,
  MultiValueMember,
  OrderedMember,
  ValuedMember,
} from './types/member.ts';
export type { NameOf, ValueOf } from './types/names-and-values.ts';
export type { EnumOptions } from './types/options.ts';
export type { MemberFacts } from './types/resolve.ts';
export type { Setting } from './types/value.ts';
