import type { EnumSchema } from '@pyenum/internal/schema/types';
import type { AnyMember } from './member.ts';

/**
 * The statics of an enum. `Named` is a member with a name, and `Found` is what a look-up gives.
 *
 * @example
 * const choices = (type: EnumStatics) => type.names.join(', ');
 */
export interface EnumStatics<
  Named = AnyMember,
  Found = Named,
  Values = Record<string, unknown>,
  Name = Exclude<Named['name' & keyof Named], null>,
  Value = Named['value' & keyof Named],
> {
  /** The enum's name. */
  readonly name: string;
  /** How many members iteration gives. */
  readonly size: number;
  /** Every member by name, aliases included. It is live and read-only. */
  readonly members: ReadonlyMap<string, Named>;
  /** The members' names in order of definition, without aliases. */
  readonly names: readonly Name[];
  /** The members' values in order of definition, without aliases. */
  readonly values: readonly Value[];
  /** The member with this value, or `undefined`: `Color.get(1)`. */
  get(value: unknown): Found | undefined;
  /** Whether this is a member or the value of one. The `missing` hook is not asked. */
  has(value: unknown): boolean;
  /** The member with this name, or a `KeyError`: `Color.fromName('RED')`. */
  fromName(name: string): Named;
  /** Reads a name or a value as people type it, or throws `ValueError`: `Color.parse(' red ')`. */
  parse(text: unknown): Found;
  /** `parse`, with `undefined` in place of the `ValueError`. */
  tryParse(text: unknown): Found | undefined;
  /** A new plain object of names and values, aliases included: `{ RED: 1 }`. */
  toObject(): Values;
  [Symbol.iterator](): IterableIterator<Named>;
}

/**
 * Any enum: the parts that no member can hide. `staticsOf` reaches the rest.
 *
 * @example
 * const count = (type: AnyEnum) => staticsOf(type).size;
 */
export interface AnyEnum<
  Instance = AnyMember,
  Named = Instance,
  Found = unknown,
  Statics = EnumStatics<AnyMember, unknown, object>,
> {
  /** The member with this value, or a `ValueError`. */
  (value: unknown): Found;
  readonly prototype: Instance;
  [Symbol.iterator](): IterableIterator<Named>;
  [Symbol.hasInstance](value: unknown): value is Instance;
  /** The enum as a Standard Schema: the JSON of a member goes in, and the member comes out. */
  readonly '~standard': EnumSchema<Instance>;
  /** Only for the compiler. */
  readonly '~statics': Statics;
}

/** The statics of an enum or of a group of constants. */
export type StaticsOf<Type> = Type extends { '~statics': infer Statics }
  ? Statics
  : Type extends Iterable<infer Each>
    ? Omit<EnumStatics<Each, Each, ValuesByName<Each>>, 'parse' | 'tryParse'>
    : never;

type ValuesByName<Each> = {
  [One in Each as One['name' & keyof One] & string]: One['value' & keyof One];
};

/**
 * What an enum was defined from, for `extendEnum` and `mergeEnums` to work out their results.
 *
 * @example
 * type BodyOf<Type extends Definition<string, unknown, unknown, unknown>> = Type['~definition']['body'];
 */
export interface Definition<Name, Body, Base, Options> {
  /** Only for the compiler. */
  readonly '~definition': { name: Name; body: Body; base: Base; options: Options };
}
