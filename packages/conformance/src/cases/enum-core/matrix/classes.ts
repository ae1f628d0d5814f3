import type { Api, Loose } from '../../../api.ts';
import type { MatrixClass } from '../../../matrix.ts';
import { byClass } from './by-class.ts';
import { byFunction } from './by-function.ts';
import { KINDS, type MatrixKind } from './kinds.ts';
import type { Style } from './style.ts';

/** What a shared test is handed. */
export interface Fixture extends MatrixKind {
  readonly style: Style;
  /** The base that this run is about. */
  readonly Kind: Loose;
  /** The enum of `Style.main`. */
  readonly Main: Loose;
  /** Makes an enum of this kind, in this style. */
  define(name: string, source: unknown, options?: object): Loose;
}

/** The names of `Main`'s members, without its alias. */
export const NAMES = ['first', 'second', 'third'];

/** Upstream's 24 classes: each kind, in each style. */
export const CLASSES = KINDS.flatMap((kind) =>
  [byClass, byFunction].map((style): MatrixClass<Fixture> & MatrixKind => ({
    ...kind,
    name: `Test${kind.label}${style.suffix}`,
    package: kind.isFlag ? 'enum-flags' : undefined,
    setUp: (api) => setUp(api, kind, style),
  })),
);

/** The classes of one kind. */
export const classesOf = (label: string) => CLASSES.filter((each) => each.label === label);

function setUp(api: Api, kind: MatrixKind, style: Style): Fixture {
  const Kind = kind.base(api, style);
  return {
    ...kind,
    style,
    Kind,
    Main: style.main(api, Kind, kind.isFlag ?? false),
    define: (name, source, options) => style.define(Kind, name, source, options),
  };
}
