import { OWNER, PARTS, STATICS } from '@pyenum/internal/brands';
import type { EnumSchema, JsonSchema, Side } from '@pyenum/internal/schema/types';
import { owns } from '../../lookup/by-value.ts';
import { isMember } from '../../member/guards.ts';
import { type Registry, type Rules, registryOf } from '../../registry/registry.ts';
import type { EnumStatics } from '../../types/any-enum.ts';
import type { AnyMember } from '../../types/member.ts';

/** On a view: its scope. Another copy of this package reads it too, so {@link Scope} only gains keys. */
export const VIEW: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.view.1');

export type { JsonSchema, Side };

/** The look-ups of an enum that also keep the values which it does not know. */
export interface Opening {
  get(value: unknown): AnyMember | undefined;
  /** As `get`, for JSON. It gives `undefined` for what is up to the enum's own schema. */
  fromJson(input: unknown): AnyMember | undefined;
  parse(text: unknown): unknown;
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

/** The bits that any of some flags has. */
export function bitsIn(flags: Iterable<AnyMember>): bigint {
  let bits = 0n;
  for (const { value } of flags) bits |= BigInt((value as number | bigint | null) ?? 0);
  return bits;
}

/** Whether a value is what an open view made of a value that this enum did not know. */
export function isUnknownTo(registry: Registry, value: unknown): value is AnyMember {
  return isMember(value) && Reflect.get(value, OWNER)[VIEW]?.registry === registry;
}

/** Makes the test of whether a value is a member that a scope allows. */
export function admission({ registry, only, without, opening }: Scope) {
  const flag = isFlag(registry);
  const allowed = flag ? bitsIn(only ?? []) : 0n;
  const denied = flag ? bitsIn(without ?? []) : 0n;
  return (value: unknown): value is AnyMember => {
    if (!owns(registry.type, value) && !(opening && isUnknownTo(registry, value))) return false;
    if (without?.has(value)) return false;
    if (!flag || value.value === null)
      return !only || only.has(value) || !owns(registry.type, value);
    if (!only && !denied) return true;
    const bits = bitsIn([value]);
    const beyond = only ? bits & ~allowed : 0n;
    // An open view has no quarrel with the bits that no member has.
    const known = opening ? bitsIn([builtIns(registry.type).all]) : beyond;
    return !(bits & denied) && !(beyond & known);
  };
}
