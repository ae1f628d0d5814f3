import { equals, repr } from '@pyenum/builtins';
import { FORMATTED, INSPECT, MEMBER, OWNER } from '@pyenum/internal/brands';
import { isObject, type Unchecked } from '@pyenum/internal/objects';
import * as fail from '../messages.ts';
import { registryOfMember } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { takePending } from './construct.ts';
import { isMember } from './guards.ts';
import { toJson } from './to-json.ts';

type Arm = (member: unknown) => unknown;

/** The class at the root of every enum: what all members, and all enums, can do. */
export class Root {
  declare readonly name: string | null;
  declare readonly value: unknown;

  constructor() {
    // biome-ignore lint/correctness/noConstructorReturn: it makes a subclass's `this` the member
    return takePending() as Root;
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
