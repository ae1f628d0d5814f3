import { ValueError } from '@pyenum/builtins';
import { OWNER } from '@pyenum/internal/brands';
import { isMember } from '../member/guards.ts';
import * as fail from '../messages.ts';
import type { Registry, Rules, Tables } from '../registry/registry.ts';
import type { AnyMember } from '../types/member.ts';

/** What a look-up reads. */
export type Searched = Rules & Tables & Pick<Registry, 'valueAliases'>;

/** Whether a value is a member of this enum. */
export function owns(type: object, value: unknown): value is AnyMember {
  return isMember(value) && (value as { [OWNER]?: unknown })[OWNER] === type;
}

/** The member that is, or has, this value. No hook runs. */
export function find(within: Searched, value: unknown): AnyMember | undefined {
  return owns(within.type, value) ? value : within.byValue.get(value);
}

/** Whether an enum's integers are bigints, as its hooks then expect them to be. */
export function hasBigints({ members }: Tables): boolean {
  for (const { value } of members.values()) if (value !== null) return typeof value === 'bigint';
  return false;
}

/** `E.has(value)`. It ignores the `missing` hook. */
export function has(within: Searched, value: unknown): boolean {
  return owns(within.type, find(within, value) ?? within.hooks.resolve?.(value, 'has'));
}

function search(within: Searched, value: unknown): unknown {
  const { hooks } = within;
  // A value alias may have taken over a value that the kind remembers.
  const recalled = within.valueAliases ? undefined : hooks.recall?.(value);
  const found = recalled ?? find(within, value) ?? hooks.resolve?.(value, 'get');
  if (found !== undefined) return found;
  const supplied = within.options.missing?.call(within.type, value) ?? undefined;
  if (supplied === undefined || owns(within.type, supplied)) return supplied;
  throw fail.badMissing(within.name, value, supplied);
}

/** `E(value)`. `otherwise` has the last try. */
export function lookup(within: Searched, value: unknown, otherwise?: () => unknown): unknown {
  const found = search(within, value) ?? otherwise?.();
  if (found !== undefined) return found;
  within.hooks.resolve?.(value, 'error');
  throw fail.notValid(within.name, value);
}

/** `E.get(value)`. */
export function get(within: Searched, value: unknown): unknown {
  return orUndefined(search, within, value);
}

/** The result of a look-up, with `undefined` in place of a `ValueError`. */
export function orUndefined<Within, Value>(
  read: (within: Within, value: Value) => unknown,
  within: Within,
  value?: Value,
): unknown {
  try {
    return read(within, value as Value);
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
  read: (within: Searched, value: unknown) => Result,
  within: Searched,
): (value: unknown) => Result {
  return read.bind(undefined, within);
}
