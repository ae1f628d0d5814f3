export { AttributeError, equals, type Plain, repr, toPlain, ValueError } from '@pyenum/builtins';
export { type Field, field } from './field.ts';
export { NamedTuple, type NamedTupleFactory, type NamedTupleType } from './named-tuple.ts';
export { TupleSize } from './size.ts';
export type { TupleMethods, TupleReplace } from './types/instance.ts';
export type { NamedTupleOptions } from './types/options.ts';
export type { Slot } from './types/slots.ts';
