export { AttributeError, equals, format, KeyError, repr, ValueError } from '@pyenum/builtins';
export type { ConstantMarker, NonMemberMarker } from '../../../internal/markers.ts';
export { constant, nonmember, skip } from '../../../internal/markers.ts';
export { addAlias, addValueAlias } from './alias.ts';
export { convert } from './convert.ts';
export { defineKind } from './define-kind.ts';
export { exportMembers } from './export.ts';
export { extendEnum } from './extend.ts';
export { globalEnum } from './global.ts';
export { isEnum, isMember } from './guards.ts';
export type { Kind, KindContext, KindHooks } from './kind.ts';
export { AutoNumberEnum } from './kinds/auto-number-enum.ts';
export { LowerStrEnum, UpperStrEnum } from './kinds/cased-str-enum.ts';
export { Enum } from './kinds/enum.ts';
export { IntEnum } from './kinds/int-enum.ts';
export { MultiValueEnum } from './kinds/multi-value-enum.ts';
export { NoAliasEnum } from './kinds/no-alias-enum.ts';
export { OrderedEnum } from './kinds/ordered-enum.ts';
export { ReprEnum } from './kinds/repr-enum.ts';
export { StrEnum } from './kinds/str-enum.ts';
export { UniqueEnum } from './kinds/unique-enum.ts';
export type {
  AliasMarker,
  AutoMarker,
  CopiedMarker,
  MemberMarker,
  PropertyMarker,
} from './markers.ts';
export { aliasOf, auto, member, property } from './markers.ts';
export { mergeEnums } from './merge.ts';
export { mixin } from './mixin.ts';
export { staticsOf } from './statics.ts';
export type { AnyBase, EnumBase, EnumOptions } from './types/base.ts';
export type { BodyBehaviour } from './types/behaviour.ts';
export type { AnyEnum, Definition, EnumShape, EnumStatics, EnumType } from './types/enum.ts';
export type {
  IntTypes,
  KindTypes,
  MultiValueTypes,
  NoAliasTypes,
  NumberedTypes,
  StrTypes,
} from './types/kinds.ts';
export type {
  AnyMember,
  Identity,
  Member,
  MemberOf,
  MultiValueMember,
  OrderedMember,
  ValuedMember,
} from './types/member.ts';
export type { MemberFacts } from './types/resolve.ts';
export type { EnumSchema } from './types/schema.ts';
export type { Setting } from './types/value.ts';
export { CONTINUOUS, EnumCheck, NAMED_FLAGS, UNIQUE, unique, verify } from './verify.ts';
