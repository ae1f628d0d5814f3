import type { KindTypes } from './kinds.ts';

/**
 * Any kind of enum, or a class that extends one.
 *
 * @example
 * const nameOf = (base: AnyBase) => base.name;
 */
export interface AnyBase {
  readonly name: string;
  /** Only for the compiler. */
  readonly '~kind': KindTypes;
}

/** The arguments of a base's constructor. */
export type ArgsOfBase<Base> = Base extends abstract new (
  ...args: infer Args
) => unknown
  ? Args
  : unknown[];
