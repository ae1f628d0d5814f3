/**
 * `Type & KeepsAlias<Type>` is `Type` built anew, and so takes the name of a user's alias, which a
 * bare look-up does not. A plain `{}` would do that too, but generic code could not then assign to
 * it. While `Type` is generic, the key here counts as any key, and so this counts as `Type`.
 */
export type KeepsAlias<Type> = ({ present: NonNullable<unknown> } & {
  [key: PropertyKey]: Type;
})[keyof ([Type] extends [NonNullable<unknown>] ? { present: true } : { nullable: true })];
