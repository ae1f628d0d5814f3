import type { ConstantMarker, NonMemberMarker } from '@pyenum/internal/markers';
import type { AutoMarker, PropertyMarker } from './markers.ts';

/** What an enum is defined from: text, a list of names or pairs, a map or an object. */
export type Source = string | object;

/** The pieces of a text, several at a step so that a long one stays within the compiler's depth. */
type Pieces<
  Text,
  By extends string,
  Found = never,
> = Text extends `${infer A}${By}${infer B}${By}${infer C}${By}${infer D}${By}${infer Rest}`
  ? Pieces<Rest, By, Found | A | B | C | D>
  : Text extends `${infer A}${By}${infer Rest}`
    ? Pieces<Rest, By, Found | A>
    : Exclude<Found | Text, ''>;

/** The names in `'A B'`, `'A, B'` or a list, as a union. */
export type NameSet<Names> = Names extends readonly (infer Name)[]
  ? Name
  : Pieces<Pieces<Pieces<Pieces<Pieces<Names, '\n'>, ' '>, ','>, '\t'>, '\r'>;

/** The same names, in order. */
export type NameList<
  Names,
  Word extends string = '',
  List extends string[] = [],
> = Names extends readonly string[]
  ? Names
  : string extends Names
    ? string[]
    : Names extends `${infer Head}${infer Rest}`
      ? Head extends ' ' | ',' | '\n' | '\t' | '\r'
        ? NameList<Rest, '', Word extends '' ? List : [...List, Word]>
        : NameList<Rest, `${Word}${Head}`, List>
      : Word extends ''
        ? List
        : [...List, Word];

/** A body made from names and pairs. */
type FromItems<Item> = {
  readonly [Each in Item as Each extends readonly (infer Part)[]
    ? Each extends readonly [infer Name, unknown]
      ? Name & string
      : Part & string
    : Each & string]: Each extends readonly unknown[] ? Each[1] : AutoMarker;
} & {};

/** Any source as an object of entries. */
export type BodyOf<From> = From extends string
  ? FromItems<NameSet<From>>
  : From extends { [Symbol.iterator](): Iterator<infer Item extends string | readonly unknown[]> }
    ? FromItems<Item>
    : From;

/** A body without the names that the `ignore` option lists. */
export type Without<Body, Ignore> = [Ignore] extends [undefined]
  ? Body
  : string extends NameSet<Ignore>
    ? Partial<Body>
    : Omit<Body, NameSet<Ignore> & string>;

/** What an entry is: a member, a method, a getter, or an attribute of the enum. */
export type RoleOf<Entry> = Entry extends object
  ? Entry extends NonMemberMarker | ConstantMarker
    ? 'attribute'
    : Entry extends PropertyMarker
      ? 'getter'
      : Entry extends CallableFunction
        ? Entry extends (abstract new (...args: never) => unknown) | { '~standard': unknown }
          ? 'member'
          : 'method'
        : 'member'
  : 'member';

/** The part of a body with some roles. Most bodies have only members, and need no sorting. */
export type Part<Body, Role, Roles = RoleOf<Body[keyof Body]>> = [Roles] extends [Role]
  ? Body
  : [Roles & Role] extends [never]
    ? Record<never, never>
    : {
        [Name in keyof Body as RoleOf<Body[Name]> & Role extends never ? never : Name]: Body[Name];
      };
