import { TUPLE } from '@pyenum/internal/brands';
import { isMember } from '../../member/guards.ts';
import { hide } from '../../member/hide-properties.ts';
import * as fail from '../../messages.ts';

/** A class that is given to `mixin`. */
export interface Mixed {
  new (...args: unknown[]): object;
  readonly prototype: object;
}

/** Whether instances of a class are values, as dates are. Any other class adds only behaviour. */
export function isDataType({ prototype }: Mixed): boolean {
  return (
    [Number, String, Date, Array].some(
      (Type) => Type.prototype === prototype || prototype instanceof Type,
    ) ||
    Symbol.toStringTag in prototype ||
    'equals' in prototype
  );
}

/** Whether a data type's values are primitives. */
export function isPrimitiveType(Type: unknown): boolean {
  return Type === Number || Type === String;
}

/** The value of member `owner.name`, made from its arguments as `Type(*args)` is in Python. */
export function toData(
  Type: Mixed,
  args: readonly unknown[],
  owner: string,
  name: string,
): unknown {
  const first = isMember(args[0]) ? args[0].valueOf() : args[0];
  if (Type === (String as unknown)) return args.length ? String(first) : '';
  if (Type !== (Number as unknown)) return instantiate(Type, args);
  if (typeof first === 'number' || typeof first === 'bigint') return first;
  if (typeof first !== 'string') throw fail.wrongType(owner, name, 'a number', args[0]);
  if (!first.trim() || Number.isNaN(Number(first))) throw fail.badFloat(first);
  return Number(first);
}

/** An instance of a class, from a member's arguments. */
export function instantiate(Type: Mixed, args: readonly unknown[]): object {
  // `new Array(3)` would be three holes.
  const isList = Type === (Array as unknown);
  return isList ? [...args] : new Type(...args);
}

/** An instance that can become a member: a named tuple is frozen, so it is copied. */
export function instantiateOpen(Type: Mixed, args: readonly unknown[]): object {
  const instance = instantiate(Type, args);
  return TUPLE in instance ? [...(instance as unknown as unknown[])] : instance;
}

/** The methods of `String` read `String(member)`, which is its name, so they are given its value. */
export function forwardText(prototype: object, Type: Mixed): void {
  for (const key of Reflect.ownKeys(String.prototype)) {
    const method: unknown = Reflect.get(String.prototype, key);
    if (typeof method !== 'function' || Object.hasOwn(prototype, key)) continue;
    if (Reflect.get(Type.prototype, key) !== method) continue;
    hide(prototype, {
      [key](this: object, ...args: unknown[]): unknown {
        return method.apply(this.valueOf(), args);
      },
    });
  }
}
