/** `Type`, unless it is a union. */
export type Lone<Type, All = Type> = Type extends unknown
  ? [All] extends [Type]
    ? Type
    : never
  : never;

/** A member, if its type is that of no other. Two names for one literal value are one member. */
type Identified<Member> = Member extends { readonly name: infer Name; readonly value: infer Value }
  ? string extends Name
    ? never
    : null extends Name
      ? never
      : [Lone<Name>] extends [never]
        ? number extends Value
          ? never
          : string extends Value
            ? never
            : [Lone<Value>] extends [never]
              ? never
              : Member
        : Member
  : never;

/**
 * The members that a list is sure to hold. An item whose type is a union holds only one of them, and
 * a list of unknown length may hold none, so neither rules any member out.
 */
export type Certain<List> = List extends readonly unknown[]
  ? number extends List['length']
    ? never
    : { [Index in keyof List]: Identified<Lone<List[Index]>> }[number]
  : never;
