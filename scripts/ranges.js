// The versions that the packages ask of each other.
import { eq, minVersion, parse, satisfies } from 'semver';
import { commitOf, isBeforeRelease } from './marks.js';
import { isOurs } from './packages.js';

/** A package's range on each of our packages that it names, its optional peers among them. */
const rangesOf = ({ dependencies, peerDependencies }) =>
  Object.entries({ ...dependencies, ...peerDependencies }).filter(([name]) => isOurs(name));

/** Those ranges, for the packages that it imports. An optional peer is not imported. */
export const needsOf = (manifest) =>
  rangesOf(manifest).filter(([name]) => !manifest.peerDependenciesMeta?.[name]);

/**
 * Makes a package ask for at least the versions that it is built and tested with, which are those
 * of `manifests`. Changesets leaves a range alone while it still matches, so a package could be
 * installed beside one that lacks an export that it imports.
 */
export function raiseRanges(manifest, manifests) {
  for (const [name] of needsOf(manifest)) {
    const { version } = parse(manifests.find((other) => other.name === name).version);
    for (const field of ['dependencies', 'peerDependencies', 'devDependencies']) {
      if (manifest[field]?.[name]) manifest[field][name] = `^${version}`;
    }
  }
}

/** Each pair of these packages that cannot be installed together, and what the first asks for. */
export function misfits(manifests) {
  return manifests.flatMap((dependent) =>
    rangesOf(dependent).flatMap(([name, range]) => {
      const other = manifests.find((each) => each.name === name);
      if (!other) return [];
      if (!satisfies(other.version, range)) return { dependent, other, wanted: range };
      // A range ignores the mark, but a build from before 1.1.0 may lack some of what 1.1.0 has.
      const mayLack = isBeforeRelease(other.version) && eq(other.version, minVersion(range));
      const isSameCommit = commitOf(other.version) === commitOf(dependent.version);
      return mayLack && !isSameCommit ? { dependent, other, wanted: 'from its own commit' } : [];
    }),
  );
}
