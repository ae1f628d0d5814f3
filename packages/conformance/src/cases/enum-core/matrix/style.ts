import type { Api, Loose } from '../../../api.ts';

/** What gives `auto()` its value. */
export type NextValue = (name: string, start: number, count: number, last: unknown[]) => unknown;

/** One way to write the enums that the shared tests work on. */
export interface Style {
  /** The end of upstream's class names. */
  readonly suffix: 'Class' | 'Function';
  /** Makes an enum of the given kind. */
  define(Kind: Loose, name: string, source: unknown, options?: object): Loose;
  /** Makes a base without members, which may have its own generator for `auto()`. */
  derive(Kind: Loose, generateNextValue?: NextValue): Loose;
  /** `first`, `second`, `third` and an alias `dupe`, on a base with a getter that is also `first`. */
  main(api: Api, Kind: Loose, isFlag: boolean): Loose;
  /** An enum whose `toString` is the name in upper case. */
  withStr(api: Api, Kind: Loose): Loose;
  /** An enum whose `format` is the name in upper case. */
  withFormat(api: Api, Kind: Loose): Loose;
  /** An enum whose `toString` is the name in brackets, and whose `format` is the name in stars. */
  withBoth(api: Api, Kind: Loose): Loose;
  /** An enum without members that has both of those methods. */
  baseWithBoth(Kind: Loose): Loose;
}
