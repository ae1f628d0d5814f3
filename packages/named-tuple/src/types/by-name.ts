import type { AnySlot } from './slots.ts';

/** One object type, so that a hover shows its properties. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** An object with a property for each of these slots, under its name, its aliases or both. */
export type Named<Slots extends AnySlot, By extends 'name' | 'alias' = 'name'> = {
  [Each in Slots as Each[By]]: Each['value'];
};

/** The slots with a default. */
export type Defaulted<Slots extends AnySlot[]> = Extract<Slots[number], { hasDefault: true }>;

/** The slots that `fromObject` must be given by name. */
export type Needed<Slots extends AnySlot[], Size> = Size extends 'variable'
  ? never
  : Extract<Slots[number], { hasDefault: false; alias: never }>;
