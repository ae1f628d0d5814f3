import { equals, repr } from '@pyenum/builtins';
import { FORMATTED, INSPECT, MEMBER, OWNER } from '@pyenum/internal/brands';
import { isObject, type Unchecked } from '@pyenum/internal/objects';
import { JEST_PROPERTIES, joinTestRunner } from '@pyenum/internal/other-libraries/jest-and-vitest';
import * as fail from '../messages.ts';
import { registryOfMember } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { takePending } from './construct.ts';
import { forBson, forPostgres } from './driver-hooks.ts';
import { isMember } from './guards.ts';
import { valueToJson } from './to-json.ts';

const PG_PROMISE: unique symbol = /* @__PURE__ */ Symbol.for('ctf.toPostgres');

type Arm = (member: unknown) => unknown;

/** A member's text, which a copy of it must not pass off as its own. */
function marked(member: object, text: string): string {
  return isMember(member) ? text : `copy of ${text}`;
}

/** The class at the root of every enum: what all members, and all enums, can do. */
export class Root {
  declare readonly name: string | null;
  declare readonly value: unknown;

  constructor() {
    joinTestRunner(isMember, repr);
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
    const label = registry.name + (this.name === null ? '' : `.${this.name}`);
    return marked(this, registry.repr?.(this as AnyMember) ?? `<${label}: ${repr(this.value)}>`);
  }

  toString(): string {
    const { name, kind, str } = registryOfMember(this);
    if (str) return marked(this, str(this as AnyMember));
    if (kind.printsValue) return String(this.value);
    return marked(this, name + (this.name === null ? `(${this.value})` : `.${this.name}`));
  }

  toJSON(): unknown {
    return valueToJson(this, this.value);
  }

  /** `pg` calls this on a parameter. */
  toPostgres(): unknown {
    return forPostgres(this);
  }

  /** pg-promise asks for this first. With `toPostgres` alone, a field `rawType` turns off its quoting. */
  get [PG_PROMISE](): unknown {
    return this.toPostgres;
  }

  /** `bson`, and so MongoDB and mongoose, call this on a field. */
  toBSON(): unknown {
    return forBson(this);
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

  /** lodash, es-toolkit, klona and Ramda keep an object whose tag they do not know. */
  get [Symbol.toStringTag](): string {
    return `${OWNER in this ? registryOfMember(this).name : ''}Member`;
  }

  /** What Jest copies for a diff. It would otherwise run every getter, a user's too. */
  get [JEST_PROPERTIES](): PropertyKey[] {
    return [...Object.keys(this), OWNER];
  }

  get [MEMBER](): unknown {
    return OWNER in this && registryOfMember(this).kind.isValue ? this.value : this;
  }

  get [FORMATTED](): unknown {
    return registryOfMember(this).kind.printsValue ? this.value : String(this);
  }
}
