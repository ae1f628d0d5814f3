/** The packages under test, each after those it needs. */
export const PACKAGE_NAMES = [
  'builtins',
  'enum-core',
  'enum-flags',
  'enum-values',
  'http-status',
  'named-constant',
  'named-tuple',
] as const;

/**
 * A package under test, without its `@pyenum/` scope.
 *
 * @example
 * const name: PackageName = 'enum-core';
 */
export type PackageName = (typeof PACKAGE_NAMES)[number];

/** What can be imported: the packages, and their further entries. */
export const ENTRY_NAMES = [...PACKAGE_NAMES, 'http-status/vendors'] as const;

/** One of {@link ENTRY_NAMES}. */
export type EntryName = (typeof ENTRY_NAMES)[number];

/**
 * The modules to test. A case that needs one that is left out is skipped.
 *
 * @example
 * const packages: Packages = { builtins, 'enum-core': await import('./my-core.js') };
 */
export type Packages = { readonly [Name in EntryName]?: object };
