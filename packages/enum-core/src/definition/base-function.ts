import type { Base } from '../registry/registry.ts';

/** The function behind `base.define`. */
export type Define = (base: Base, name: unknown, source: unknown, options?: unknown) => Base;

/** A function that runs `call` when it is called, and that a class can extend in place of `Parent`. */
export function makeBase(
  Parent: new (...args: unknown[]) => object,
  call: (...args: unknown[]) => unknown,
): object {
  // biome-ignore lint/suspicious/noRedundantUseStrict: as in `createEnum`
  'use strict';
  return function base(...args: unknown[]): unknown {
    return new.target ? new Parent(...args) : call(...args);
  };
}

/** Gives a function a name and a fixed prototype, as a class has. */
export function asClass(callable: object, name: string, prototype: object): Base {
  return Object.defineProperties(callable, {
    name: { value: name },
    prototype: { value: prototype, writable: false },
  }) as Base;
}
