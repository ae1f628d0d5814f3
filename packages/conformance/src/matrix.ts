import type { Api } from './api.ts';
import { type Draft, type Notes, notApplicable, port } from './case.ts';
import type { Expect } from './expect.ts';
import type { PackageName } from './packages.ts';

/** An upstream class that inherits its tests from shared bases. Its notes hold for all of them. */
export interface MatrixClass<Fixture> extends Notes {
  /** Upstream's name for it, such as `TestIntFlagClass`. */
  readonly name: string;
  /** Where it is not the package of the file's folder. */
  readonly package?: PackageName;
  /** Makes what the tests work on, anew for each. */
  setUp(api: Api): Fixture;
}

/** The notes for one run of a shared method, or why that run is not applicable. */
export interface RunNotes extends Notes {
  readonly notApplicable?: string;
}

/** Notes for every run, or a function that gives them for each class. */
type MatrixNotes<Class> = RunNotes | ((type: Class) => RunNotes | undefined);

type MatrixBody<Fixture> = (api: Api, expect: Expect, fixture: Fixture) => void | Promise<void>;

/** Ports a method of a shared base: one case for each class that inherits it. */
export function portEach<Class extends MatrixClass<unknown>>(
  classes: readonly Class[],
  method: string,
  ...rest:
    | [body: MatrixBody<ReturnType<Class['setUp']>>]
    | [notes: MatrixNotes<Class>, body: MatrixBody<ReturnType<Class['setUp']>>]
): Draft[] {
  const [given, body] = rest.length === 1 ? [{} as RunNotes, rest[0]] : rest;
  return classes.map((type) => {
    const id = `${type.name}.${method}`;
    const notes = (typeof given === 'function' ? given(type) : given) ?? {};
    const draft = notes.notApplicable
      ? notApplicable(id, notes.notApplicable)
      : port(id, joinNotes(type, notes), (api, expect) =>
          body(api, expect, type.setUp(api) as ReturnType<Class['setUp']>),
        );
    return { ...draft, package: type.package };
  });
}

/** Accounts for a method of a shared base that applies to none of its classes. */
export function notApplicableEach(
  classes: readonly MatrixClass<unknown>[],
  method: string,
  reason: string,
): Draft[] {
  return classes.map((type) => ({
    ...notApplicable(`${type.name}.${method}`, reason),
    package: type.package,
  }));
}

function joinNotes(a: Notes, b: Notes): Notes {
  const join = (key: keyof Notes) => [a[key], b[key]].filter(Boolean).join('; ') || undefined;
  return { omits: join('omits'), differs: join('differs') };
}
