import { repr } from '@pyenum/builtins';
import { INSPECT, REPR } from '@pyenum/internal/brands';
import { type Base, KIND, REGISTRY } from '../registry/registry.ts';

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
