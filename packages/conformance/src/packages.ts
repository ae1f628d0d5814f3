/** The packages under test, in the order of a report. */
export const PACKAGE_NAMES = [
  'builtins',
  'enum-core',
  'enum-flags',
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

/** What can be imported: a package, or a further entry of one. */
export type EntryName = PackageName | 'http-status/vendors';

/**
 * The modules to test. A case that needs one that is left out is skipped.
 *
 * @example
 * const packages: Packages = { builtins, 'enum-core': await import('./my-core.js') };
 */
export type Packages = { readonly [Name in EntryName]?: object };

/** The package that an entry belongs to. */
export function packageOf(entry: EntryName): PackageName {
  return entry.split('/')[0] as PackageName;
}
