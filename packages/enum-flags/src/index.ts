export type { MemberOf, NameOf, ValueOf } from '@pyenum/enum-core';
export {
  AttributeError,
  aliasOf,
  auto,
  CONTINUOUS,
  convert,
  extendEnum,
  KeyError,
  mergeEnums,
  NAMED_FLAGS,
  repr,
  UNIQUE,
  ValueError,
  verify,
} from '@pyenum/enum-core';
export { bin, bitCount, isSingleBit, showFlagValues } from './bits.ts';
export { CONFORM, EJECT, FlagBoundary, KEEP, STRICT } from './boundary.ts';
export { Flag, IntFlag } from './flag.ts';
export type { FlagOptions, FlagStatics, FlagType, FlagTypes, IntFlagTypes } from './types/flag.ts';
export type { AnyFlag, FlagTraits, FlagValue } from './types/member.ts';
