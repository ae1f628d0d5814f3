/**
 * The type of an enum's values. That of a flag is `number` or `bigint`.
 *
 * @example
 * type Status = ValueOf<typeof Status>; // 'draft' | 'in_review'
 */
export type ValueOf<Type> = Type[keyof Type];

/**
 * The type of an enum's names, aliases included.
 *
 * @example
 * type Name = NameOf<typeof Status>; // 'DRAFT' | 'IN_REVIEW'
 */
export type NameOf<Type> = Exclude<keyof Type & string, `~flag${string}`>;

/** A list with a first item, as ORMs and validators demand. */
export type NonEmpty<Item> = [Item, ...Item[]];
