import { equals, repr } from '@pyenum/builtins';
import { FORMATTED, INSPECT, MEMBER, OWNER, REPR } from '../../../internal/brands.ts';
import { isObject, type Unchecked } from '../../../internal/objects.ts';
import { isMember } from './guards.ts';
import { toJson } from './json.ts';
import * as fail from './messages.ts';
import { type Base, KIND, REGISTRY, type Registry, registryOfMember } from './registry.ts';
import type { AnyMember } from './types/member.ts';

type Arm = (member: unknown) => unknown;

// The member under construction. The root constructor returns it, so it is `this` in the others.
let pending: object | undefined;

/** The class at the root of every enum: what all members, and all enums, can do. */
export class Root {
  declare readonly name: string | null;
  declare readonly value: unknown;

  constructor() {
    const member = pending;
    pending = undefined;
    if (!member) throw fail.directConstruction();
    // biome-ignore lint/correctness/noConstructorReturn: it makes a subclass's `this` the member
    return member as Root;
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    const owner = isMember(value) && (value as unknown as Unchecked)[OWNER];
    // biome-ignore lint/complexity/noThisInStatic: every enum and base inherits this method
    return owner === this || {}.isPrototypeOf.call(this, owner as object);
  }

  equals(other: unknown): boolean {
    return this === other || (!!registryOfMember(this).kind.isValue && equals(this.value, other));
  }

  match(arms: Record<string, Arm>, fallback?: Arm): unknown {
    const { name } = this;
    const arm = (name !== null && Object.hasOwn(arms, name) && arms[name]) || fallback;
    if (!arm) throw fail.noArm(this);
    return arm(this);
  }

  repr(): string {
    const registry = registryOfMember(this);
    const label = this.name === null ? registry.name : `${registry.name}.${this.name}`;
    return registry.repr?.(this as AnyMember) ?? `<${label}: ${repr(this.value)}>`;
  }

  toString(): string {
    const { name, kind, str } = registryOfMember(this);
    if (str) return str(this as AnyMember);
    if (kind.printsValue) return String(this.value);
    return this.name === null ? `${name}(${this.value})` : `${name}.${this.name}`;
  }

  toJSON(): unknown {
    return toJson(this.value);
  }

  valueOf(): unknown {
    return registryOfMember(this).kind.isValue ? this.value?.valueOf() : this;
  }

  [Symbol.toPrimitive](hint: string): unknown {
    const value = hint === 'string' ? this : this.valueOf();
    if (!isObject(value)) return value;
    if (hint === 'number') throw fail.notANumber(this);
    return this.toString();
  }

  [INSPECT](): string {
    return repr(this);
  }

  /** With this tag, Jest and vitest print a member by the next method, and not as its JSON. */
  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher');
  }

  toAsymmetricMatcher(): string {
    return repr(this);
  }

  get [MEMBER](): unknown {
    return OWNER in this && registryOfMember(this).kind.isValue ? this.value : this;
  }

  get [FORMATTED](): unknown {
    return registryOfMember(this).kind.printsValue ? this.value : String(this);
  }
}

/** The repr and the text of an enum or a base, under every key that asks for one. */
export const DESCRIPTIONS: object = {
  toString: describe,
  [Symbol.toPrimitive]: describe,
  [REPR]: describe,
  [INSPECT]: describe,
};

function describe(this: Base): string {
  const registry = this[REGISTRY];
  return `<${this[KIND].noun} ${repr(registry?.type === this ? registry.name : this.name)}>`;
}

/** Makes the object for a member, with its enum and its value. No constructor runs. */
export function allocate(
  { kind, type }: Registry,
  value: unknown,
  args: readonly unknown[],
  name?: string,
): AnyMember {
  const member = kind.allocate?.(type.prototype, args) ?? Object.create(type.prototype);
  if (name) member.name = name;
  member.value = value;
  member[OWNER] = type;
  return member;
}

/** Makes a member, names its arguments by `init`, and runs the constructors of the enum's base. */
export function construct(
  registry: Registry,
  name: string,
  value: unknown,
  args: readonly unknown[],
): AnyMember {
  const member = allocate(registry, value, args, name);
  const outer = pending;
  nameArguments(registry, member, args);
  pending = member;
  try {
    new registry.base(...args);
  } finally {
    pending = outer;
  }
  // A class field that only declares an attribute has just reset it.
  if (member.name === undefined) Object.assign(member, { name });
  if (member.value === undefined) Object.assign(member, { value });
  if (member.name !== name) throw fail.replaced(registry.name, name, 'name');
  if (!Object.is(member.value, value)) throw fail.replaced(registry.name, name, 'value');
  nameArguments(registry, member, args);
  return member;
}

function nameArguments({ options }: Registry, member: object, args: readonly unknown[]): void {
  options.init?.forEach((key, index) => {
    if (Object.hasOwn(member, key) && (member as Unchecked)[key] !== undefined) return;
    const value = args[index];
    Object.defineProperty(member, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  });
}
