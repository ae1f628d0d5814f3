import type { AnyMember, ValuedMember } from './member.ts';
import type { Part, RoleOf } from './source.ts';

/** An object type, or `unknown` if it is empty, which keeps it out of an intersection's tooltip. */
export type OrNothing<Type> = [keyof Type] extends [never] ? unknown : Type;

/** Entries that are not members, as a member has them. */
type Installed<Extras> = {
  readonly [Name in keyof Extras as RoleOf<Extras[Name]> extends 'attribute'
    ? Exclude<Name, keyof AnyMember>
    : Name]: Extras[Name] extends { '~marker': 'property'; get(member: never): infer Value }
    ? Value
    : Extras[Name] extends { '~marker': string; value: infer Value }
      ? Value
      : Extras[Name];
} & {};

/**
 * What members have from the body: its methods, getters and non-members.
 *
 * @example
 * type Added = BodyBehaviour<{ RED: 1; shout(): string }>; // { shout(): string }
 */
export type BodyBehaviour<Body> = OrNothing<
  Installed<Part<Body, 'method' | 'getter' | 'attribute'>>
>;

/** An instance of a base. */
export type InstanceOf<Base> = Base extends abstract new (
  ...args: never
) => infer Instance
  ? Instance
  : Base['prototype' & keyof Base];

/** What members have from their base, beyond what every member has. */
export type BaseBehaviour<Instance> = [keyof Instance, ValuedMember<never>] extends [
  keyof AnyMember,
  Instance,
]
  ? unknown
  : Instance;
