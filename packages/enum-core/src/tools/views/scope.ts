import { equals } from '@pyenum/builtins';
import { OWNER, PARTS, STATICS } from '@pyenum/internal/brands';
import { simplify } from '@pyenum/internal/hash';
import type { EnumSchema, JsonSchema, Side } from '@pyenum/internal/schema/types';
import { find, has, owns } from '../../lookup/by-value.ts';
import { isMember } from '../../member/guards.ts';
import { type Registry, type Rules, registryOf } from '../../registry/registry.ts';
import type { EnumStatics } from '../../types/any-enum.ts';
import type { KindHooks } from '../../types/kind-contract.ts';
import type { AnyMember } from '../../types/member.ts';
import { flagsTooOld } from '../messages.ts';

/** On a view: its scope. Another copy of this package reads it too, so {@link Scope} only gains keys. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.view.1');

/** What a kind whose members combine, as a flag's do, says about a view. */
export type ViewRules = ReturnType<NonNullable<KindHooks['view']>>;

/** The look-ups of an enum that also keep the values which it does not know. */
export interface Opening {
  get(value: unknown): AnyMember | undefined;
  /** As `get`, for JSON. It gives `undefined` for what is up to the enum's own schema. */
  fromJson(input: unknown): AnyMember | undefined;
  /** A `quiet` one does not look for the nearest name. */
  parse(text: unknown, quiet?: boolean): unknown;
  /** The JSON of the values that it keeps, one schema for each type. */
  schemas(side: Side): JsonSchema[];
}

/** Which of an enum's members a view has. A view of a view has a scope on the same enum. */
export interface Scope {
  readonly registry: Registry;
  /** If set, no other member is allowed. */
  readonly only?: ReadonlySet<AnyMember> | undefined;
  readonly without?: ReadonlySet<AnyMember> | undefined;
  readonly opening?: Opening | undefined;
}

/** The scope of a view or of a whole enum, which a caller gave to the function named `caller`. */
export function scopeOf(type: unknown, caller: string): Scope {
  const isView = typeof type === 'function' && Object.hasOwn(type, VIEW);
  return isView ? (Reflect.get(type, VIEW) as Scope) : { registry: registryOf(type, caller) };
}

/** The built-in statics of an enum or a view. `all` is a flag's. */
export function builtIns(type: object): EnumStatics<AnyMember, unknown> & { all: AnyMember } {
  return Reflect.get(type, STATICS);
}

/** The Standard Schema of an enum or a view. */
export function schemaOf(type: object): EnumSchema<AnyMember> {
  return Reflect.get(builtIns(type), '~standard');
}

/** Whether an enum's members combine. */
export function isFlag({ type }: Rules): boolean {
  return PARTS in type.prototype;
}

/** What an enum's kind says about a scope, if its members combine. */
export function rulesOf({ registry, only, without, opening }: Scope): ViewRules | undefined {
  const rules = registry.hooks.view?.(only, without, !!opening);
  if (!rules && isFlag(registry)) throw flagsTooOld(registry.name);
  return rules;
}

/** Whether such a kind made what was `found` by dropping part of a value, as `CONFORM` does. */
export function isTrimmed(registry: Registry, value: unknown, found: unknown): boolean {
  const { view, inSchema } = registry.hooks;
  if (!view || !isMember(found) || equals(found.value, value) || find(registry, value))
    return false;
  return has(registry, value) && inSchema?.(simplify(value)) !== false;
}

/** Whether a value is what an open view made of a value that this enum did not know. */
export function isUnknownTo(registry: Registry, value: unknown): value is AnyMember {
  return isMember(value) && Reflect.get(value, OWNER)[VIEW]?.registry === registry;
}

/** Makes the test of whether a value is a member that a scope allows. */
export function admission(scope: Scope): (value: unknown) => value is AnyMember {
  const { registry, only, without, opening } = scope;
  const rules = rulesOf(scope);
  return (value): value is AnyMember => {
    const isKnown = owns(registry.type, value);
    if (!(isKnown || (opening && isUnknownTo(registry, value))) || without?.has(value))
      return false;
    if (rules && value.value !== null) return rules.admits(BigInt(value.value as number));
    return !only || !isKnown || only.has(value);
  };
}
