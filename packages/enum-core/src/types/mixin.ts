import type { AnyBase, ArgsOfBase } from './any-base.ts';
import type { EnumBase, OwnStatics } from './base-and-enum.ts';
import type { InstanceOf } from './behaviour.ts';
import type { KindTypes } from './kinds.ts';
import type { AnyMember } from './member.ts';
import type { KindOf } from './value.ts';

/** What the runtime takes for a data type. */
type Data =
  | { toExponential: unknown }
  | { charCodeAt: unknown }
  | Date
  | readonly unknown[]
  | { [Symbol.toStringTag]: unknown }
  | { equals: unknown };

/** What a class changes in how a kind is typed. */
type MixedTypes<Type, Kind extends KindTypes> = Kind['typed'] extends true
  ? Kind
  : Type extends NumberConstructor
    ? Kind & {
        typed: true;
        accepts: number | bigint | string;
        value: number | bigint;
        converted: number;
      }
    : Type extends StringConstructor
      ? Kind & { typed: true; value: string; converted: string }
      : Type extends DateConstructor | ArrayConstructor
        ? Kind & { takes: 'data'; value: InstanceOf<Type> }
        : InstanceOf<Type> extends Data
          ? Kind & { takes: 'data'; value: InstanceOf<Type>; args: ArgsOfBase<Type> }
          : Kind & { args: ArgsOfBase<Type> };

/** A member that is also an instance of the class. The enum's own properties win. */
type MixedInstance<Instance, Member> = Member &
  (Instance extends
    | { name: unknown }
    | { value: unknown }
    | { match: unknown }
    | { toExponential: unknown }
    ? Omit<Instance, keyof AnyMember | 'valueOf'>
    : Instance);

/** The statics of the base, and those of a class that adds behaviour. */
type MixedStatics<Type, Base> = OwnStatics<Base> &
  (InstanceOf<Type> extends Data ? unknown : OwnStatics<Type>);

/** The signature of `mixin`. */
export type Mixin = <Type extends abstract new (...args: never) => unknown, Base extends AnyBase>(
  type: Type & { readonly '~kind'?: undefined },
  base: Base,
) => EnumBase<
  MixedTypes<Type, KindOf<Base>> & (InstanceOf<Type> extends Data ? { isValue: true } : unknown),
  MixedInstance<InstanceOf<Type>, InstanceOf<Base>>,
  ArgsOfBase<Base>,
  MixedStatics<Type, Base>
> &
  MixedStatics<Type, Base>;
