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
  choices,
  ensureMember,
  except,
  extendEnum,
  isOneOf,
  jsonSchemaOf,
  KeyError,
  mergeEnums,
  openEnum,
  repr,
  subset,
  textSchema,
  toPlain,
  ValueError,
} from '@pyenum/enum-core';
export { HTTPMethod } from './method/http-method.ts';
export { StatusCode } from './status/codes.ts';
export { HTTPStatus } from './status/http-status.ts';
export { StatusPhrase } from './status/phrase-table.ts';
export type {
  HTTPMethodExtensions,
  MethodDetails,
  MethodType,
  MethodTypes,
} from './types/method.ts';
export type {
  HTTPStatusExtensions,
  StatusDetails,
  StatusStatics,
  StatusType,
  StatusTypes,
} from './types/status.ts';
