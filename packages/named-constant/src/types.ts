import type { ConstantMarker, NonMemberMarker } from '@pyenum/internal/markers';

/** A constant with its name and description, as look-ups and iteration give it. */
export interface ConstantRecord<Name extends string = string, Value = unknown> {
  readonly name: Name;
  readonly value: Value;
  readonly doc: string | undefined;
}

/** An entry's value without its marker. */
type Unmarked<Entry> = Entry extends ConstantMarker<infer Value> | NonMemberMarker<infer Value>
  ? Value
  : Entry;

/** The constants and the skipped entries of a definition, as properties. */
export type Properties<Source> = {
  readonly [Name in keyof Source as Exclude<Name, symbol>]: Unmarked<Source[Name]>;
} & {};

/** Whether an entry is a `skip`. One of type `any` is not. */
type IsSkipped<Entry> = unknown extends Entry
  ? false
  : [Entry] extends [NonMemberMarker]
    ? true
    : false;

/** The union of the records of a definition. */
type Records<Source> = {
  [Name in keyof Source]-?: Name extends string | number
    ? IsSkipped<Source[Name]> extends true
      ? never
      : ConstantRecord<`${Name}`, Unmarked<Source[Name]>>
    : never;
}[keyof Source];

/** The type of a static, unless an entry whose name the compiler can see hides it. */
type Static<Name, Hidden, Type> = string extends Hidden
  ? Type
  : Name extends Hidden
    ? unknown
    : Type;

/** The record with a name, or any of them if the compiler cannot tell. */
type Named<Each extends ConstantRecord, Name> = [Extract<Each, { name: Name }>] extends [never]
  ? Each
  : Extract<Each, { name: Name }>;

/**
 * The look-ups of a group. They are declared as the getters of a class, so that the compiler knows
 * that `{ ...group }` leaves them behind. There is no such class at run time.
 */
export declare class ConstantStatics<Each extends ConstantRecord, Hidden = never> {
  /** The name of the group. */
  get name(): Static<'name', Hidden, string>;
  /** How many constants there are. */
  get size(): Static<'size', Hidden, number>;
  /** The records by name. */
  get members(): Static<'members', Hidden, ReadonlyMap<string, Each>>;
  /** The names, in definition order. */
  get names(): Static<'names', Hidden, readonly Each['name'][]>;
  /** The values, in definition order. */
  get values(): Static<'values', Hidden, readonly Each['value'][]>;
  /** The record of the first constant with this value, or `undefined`. */
  get get(): Static<'get', Hidden, (value: unknown) => Each | undefined>;
  /** Whether a constant has this value, or this is one of the group's records. */
  get has(): Static<'has', Hidden, (value: unknown) => boolean>;
  /** The record with this name, or a `KeyError`. */
  get fromName(): Static<
    'fromName',
    Hidden,
    <Name extends string>(name: Name) => Named<Each, Name>
  >;
  /** The constants as a new plain object. */
  get toObject(): Static<'toObject', Hidden, () => { [One in Each as One['name']]: One['value'] }>;
  [Symbol.iterator](): IterableIterator<Each>;
}

/** What {@link NamedConstant} returns: a look-up by value, the other look-ups, and the constants. */
export type ConstantGroup<Source> = ((value: unknown) => Records<Source>) &
  ConstantStatics<Records<Source>, keyof Source> &
  Properties<Source>;
