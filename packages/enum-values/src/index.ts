export { KeyError, ValueError } from '@pyenum/builtins';
export { intEnum } from './definition/int-enum.ts';
export { intFlag } from './definition/int-flag.ts';
export { strEnum } from './definition/str-enum.ts';
export { fromValue, isValue, nameOf } from './lookup/by-value.ts';
export { namesOf, valuesOf } from './lookup/lists.ts';
export type { NameOf, ValueOf } from './types/value-of.ts';
