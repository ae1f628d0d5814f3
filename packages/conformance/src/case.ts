import type { Api } from './api.ts';
import type { Expect } from './expect.ts';
import type { PackageName } from './packages.ts';

/** What a case does. */
export type Body = (api: Api, expect: Expect) => void | Promise<void>;

/** How a port departs from its upstream test. One without notes is exact. */
export interface Notes {
  /** The part of the upstream test that is left out, and why. */
  readonly omits?: string;
  /** What is expected in place of Python's result, and why. */
  readonly differs?: string;
}

/** A case as a topic file gives it. */
export interface Draft extends Notes {
  readonly title: string;
  readonly upstream: string | null;
  /** Where it is not the package of the file's folder. */
  readonly package?: PackageName;
  readonly body?: Body;
  readonly notApplicable?: string;
}

/** What a topic file exports. The inner lists are those of `portEach`. */
export type Topic = readonly (Draft | readonly Draft[])[];

/** Ports an upstream test. `Class.method` is short for `test_enum.Class.method`. */
export function port(id: string, ...rest: [body: Body] | [notes: Notes, body: Body]): Draft {
  const [notes, body] = rest.length === 1 ? [{}, rest[0]] : rest;
  return { ...notes, ...identify(id), body };
}

/** Accounts for an upstream test of something that the language lacks. */
export function notApplicable(id: string, reason: string): Draft {
  return { ...identify(id), notApplicable: reason };
}

/** A case with no upstream test. Its id is its package and the words of its title. */
export function own(title: string, body: Body): Draft {
  return { title, upstream: null, body };
}

function identify(id: string): { title: string; upstream: string } {
  const upstream = id.split('.').length === 2 ? `test_enum.${id}` : id;
  return { title: upstream, upstream };
}
