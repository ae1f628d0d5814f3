import { type ConstantMarker, markerOf } from '@pyenum/internal/markers';
import { hide } from '../member/hide-properties.ts';
import * as fail from '../messages.ts';
import type { Entry } from '../registry/recipe.ts';
import type { Rules } from '../registry/registry.ts';
import type { PropertyMarker } from '../types/markers.ts';

/** Installs what a body has besides members: methods, getters, non-members and constants. */
export function installNonMembers(
  { name: owner, type, kind }: Rules,
  extras: readonly Entry[],
): void {
  const { prototype } = type;
  // A mixed-in type may have these, and then each member's own hide them.
  const inherited = !kind.allocate && ['name', 'value'].find((key) => key in prototype);
  if (inherited) throw fail.reservedOnMembers(owner, inherited);
  for (const [name, given] of extras) {
    const marker = markerOf(given);
    const { value } = given as ConstantMarker;
    if (!marker || marker === 'property') {
      if (name === 'name' || name === 'value' || name === 'constructor') {
        throw fail.reservedOnMembers(owner, name);
      }
      hide(prototype, marker ? getter(name, given as PropertyMarker) : { [name]: given });
      continue;
    }
    const holder = marker === 'constant' ? constant(owner, name, value) : { [name]: value };
    hide(type, holder);
    // As in Python, a member reads it too.
    if (!(name in prototype) && name !== 'name' && name !== 'value') hide(prototype, holder);
  }
}

function getter(name: string, { get }: PropertyMarker): object {
  return {
    get [name]() {
      return get.call(this, this as never);
    },
  };
}

function constant(owner: string, name: string, value: unknown): object {
  return Object.defineProperty({}, name, {
    get: () => value,
    set() {
      throw fail.cannotRebind(owner, name);
    },
  });
}
