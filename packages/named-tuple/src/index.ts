export { AttributeError, equals, repr, ValueError } from '@pyenum/builtins';
export { type Field, field } from './field.ts';
export { NamedTuple } from './named-tuple.ts';
export { TupleSize } from './size.ts';
export type { NamedTupleFactory, NamedTupleOptions } from './types/factory.ts';
export type { TupleMethods, TupleReplace } from './types/instance.ts';
export type { Slot } from './types/slots.ts';
export type { NamedTupleType } from './types/type.ts';
