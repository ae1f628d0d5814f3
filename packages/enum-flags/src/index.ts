export type {
  Choice,
  ExceptView,
  MemberOf,
  NameOf,
  OpenView,
  Plain,
  SubsetView,
  TextSchema,
  UnknownMember,
  ValueOf,
} from '@pyenum/enum-core';
export {
  AttributeError,
  aliasOf,
  auto,
  CONTINUOUS,
  choices,
  convert,
  ensureMember,
  except,
  extendEnum,
  isOneOf,
  jsonSchemaOf,
  KeyError,
  mergeEnums,
  NAMED_FLAGS,
  openEnum,
  repr,
  subset,
  textSchema,
  toPlain,
  UNIQUE,
  ValueError,
  verify,
} from '@pyenum/enum-core';
export { CONFORM, EJECT, FlagBoundary, KEEP, STRICT } from './boundary.ts';
export { Flag, IntFlag } from './flag.ts';
export { bin, bitCount, isSingleBit, showFlagValues } from './integers/bit-functions.ts';
export type { FlagOptions, FlagStatics, FlagType, FlagTypes, IntFlagTypes } from './types/flag.ts';
export type { AnyFlag, FlagTraits, FlagValue } from './types/member.ts';
