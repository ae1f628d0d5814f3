import { type MemberOf, StrEnum } from '@pyenum/enum-core';

/**
 * What a flag does with bits that none of its members has.
 *
 * @example
 * Flag('Perm', 'R W', { boundary: FlagBoundary.CONFORM })(7).value; // 3
 */
export const FlagBoundary = /* @__PURE__ */ StrEnum('FlagBoundary', 'STRICT CONFORM EJECT KEEP');

/** A member of {@link FlagBoundary}. */
export type FlagBoundary = MemberOf<typeof FlagBoundary>;

// A call that is marked pure can be dropped by a bundler, and a property read cannot.
const named = <Name extends FlagBoundary['name']>(name: Name): (typeof FlagBoundary)[Name] =>
  FlagBoundary[name];

/**
 * Unknown bits are a `ValueError`. It is the default for `Flag`.
 *
 * @example
 * IntFlag('Perm', 'R W', { boundary: STRICT })(4); // throws ValueError
 */
export const STRICT: typeof FlagBoundary.STRICT = /* @__PURE__ */ named('STRICT');

/**
 * Unknown bits are dropped.
 *
 * @example
 * Flag('Perm', 'R W', { boundary: CONFORM })(5); // <Perm.R: 1>
 */
export const CONFORM: typeof FlagBoundary.CONFORM = /* @__PURE__ */ named('CONFORM');

/**
 * A value with unknown bits comes back as a plain integer.
 *
 * @example
 * Flag('Perm', 'R W', { boundary: EJECT })(5); // 5
 */
export const EJECT: typeof FlagBoundary.EJECT = /* @__PURE__ */ named('EJECT');

/**
 * Unknown bits are kept. It is the default for `IntFlag`.
 *
 * @example
 * Flag('Perm', 'R W', { boundary: KEEP })(5); // <Perm.R|4: 5>
 */
export const KEEP: typeof FlagBoundary.KEEP = /* @__PURE__ */ named('KEEP');
