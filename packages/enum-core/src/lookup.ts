import { ValueError } from '@pyenum/builtins';
import { OWNER } from '../../../internal/brands.ts';
import { isMember } from './guards.ts';
import * as fail from './messages.ts';
import type { Registry } from './registry.ts';
import type { AnyMember } from './types/member.ts';

/** Whether a value is a member of this enum. */
export function owns({ type }: Registry, value: unknown): value is AnyMember {
  return isMember(value) && (value as { [OWNER]?: unknown })[OWNER] === type;
}

/** The member that is, or has, this value. No hook runs. */
export function find(registry: Registry, value: unknown): AnyMember | undefined {
  return owns(registry, value) ? value : registry.byValue.get(value);
}

/** `E.has(value)`. It ignores the `missing` hook. */
export function has(registry: Registry, value: unknown): boolean {
  return owns(registry, find(registry, value) ?? registry.hooks.resolve?.(value, 'has'));
}

function search(registry: Registry, value: unknown): unknown {
  const found = find(registry, value) ?? registry.hooks.resolve?.(value, 'get');
  if (found !== undefined) return found;
  const supplied = registry.options.missing?.call(registry.type, value) ?? undefined;
  if (supplied === undefined || owns(registry, supplied)) return supplied;
  throw fail.badMissing(registry.name, value, supplied);
}

/** `E(value)`. */
export function lookup(registry: Registry, value: unknown): unknown {
  const found = search(registry, value);
  if (found !== undefined) return found;
  registry.hooks.resolve?.(value, 'error');
  throw fail.notValid(registry.name, value);
}

/** `E.get(value)`. */
export function get(registry: Registry, value: unknown): unknown {
  return orUndefined(search, registry, value);
}

/** The result of a look-up, with `undefined` in place of a `ValueError`. */
export function orUndefined(
  read: (registry: Registry, value: unknown) => unknown,
  registry: Registry,
  value: unknown,
): unknown {
  try {
    return read(registry, value);
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

/**
 * A look-up bound to its enum. V8 does not inline a call that has met several bound functions, so
 * the fast path in front of it stays small enough to be inlined itself (benchmark `Color(n)`).
 */
export function apart<Result>(
  read: (registry: Registry, value: unknown) => Result,
  registry: Registry,
): (value: unknown) => Result {
  return read.bind(undefined, registry);
}
