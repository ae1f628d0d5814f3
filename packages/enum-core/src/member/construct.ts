import { OWNER } from '@pyenum/internal/brands';
import type { Unchecked } from '@pyenum/internal/objects';
import * as fail from '../messages.ts';
import type { Rules } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';
import { Original } from './original.ts';

let pending: object | undefined;

/** The member under construction. The root constructor returns it, so it is `this` in the others. */
export function takePending(): object {
  const member = pending;
  pending = undefined;
  if (!member) throw fail.directConstruction();
  return member;
}

/** Makes the object for a member, with its enum and its value. No constructor runs. */
export function allocate(
  { kind, type }: Rules,
  value: unknown,
  args: readonly unknown[],
  name?: string,
): AnyMember {
  const member = kind.allocate?.(type.prototype, args) ?? Object.create(type.prototype);
  if (name) member.name = name;
  member.value = value;
  member[OWNER] = type;
  new Original(member);
  return member;
}

/** Makes a member, names its arguments by `init`, and runs the constructors of the enum's base. */
export function construct(
  rules: Rules,
  name: string,
  value: unknown,
  args: readonly unknown[],
): AnyMember {
  const member = allocate(rules, value, args, name);
  const outer = pending;
  nameArguments(rules.options.init, member, args);
  pending = member;
  try {
    new rules.base(...args);
  } finally {
    pending = outer;
  }
  // A class field that only declares an attribute has just reset it.
  if (member.name === undefined) (member as unknown as Unchecked).name = name;
  if (member.value === undefined) (member as unknown as Unchecked).value = value;
  if (member.name !== name) throw fail.replaced(rules.name, name, 'name');
  if (!Object.is(member.value, value)) throw fail.replaced(rules.name, name, 'value');
  nameArguments(rules.options.init, member, args);
  return member;
}

function nameArguments(
  init: readonly string[] | undefined,
  member: object,
  args: readonly unknown[],
): void {
  init?.forEach((key, index) => {
    if (Object.hasOwn(member, key) && (member as Unchecked)[key] !== undefined) return;
    Object.defineProperty(member, key, {
      value: args[index],
      enumerable: true,
      writable: true,
      configurable: true,
    });
  });
}
