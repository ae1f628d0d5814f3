import getReleasePlan from '@changesets/get-release-plan';
import { ROOT } from './packages.js';

/**
 * What the waiting changesets would release. It maps each package's full name to its next version
 * and to the texts of its changesets, with the largest changes first.
 */
export async function nextRelease() {
  const { changesets, releases } = await getReleasePlan(ROOT);
  const changesOf = (name) =>
    ['major', 'minor', 'patch'].flatMap((type) =>
      changesets
        .filter(({ releases }) => releases.some((each) => each.name === name && each.type === type))
        .map(({ summary }) => summary),
    );
  return new Map(
    releases
      .filter(({ type }) => type !== 'none')
      .map(({ name, newVersion }) => [name, { version: newVersion, changes: changesOf(name) }]),
  );
}
