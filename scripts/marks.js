// One version is one build, so a build that is not a release has its commit in its version:
//   1.2.0+dev.abc1234    a changeset is waiting, and will make the package 1.2.0
//   1.1.0+post.abc1234   its code has changed since 1.1.0, with no changeset
// The mark follows a `+` because other packages' ranges would leave out a prerelease.
import { spawnSync } from 'node:child_process';
import { ROOT } from './packages.js';

const BUILD_SETTINGS = ['tsconfig.base.json', 'tsup.config.ts'];
const NO_TESTS = [':!*.test.ts', ':!*.test-d.ts'];

/** What git prints, or nothing where there is no git or no repository. */
function git(...args) {
  const { status, stdout } = spawnSync('git', args, { cwd: ROOT, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : '';
}

const hasUnsaved = (paths) => git('status', '--porcelain', '--', ...paths) !== '';

/** The commit that is checked out, with `.dirty` if the packages differ from it. */
export function currentCommit() {
  const commit = git('rev-parse', '--short=7', 'HEAD') || 'unknown';
  return hasUnsaved(['packages', '.changeset', ...BUILD_SETTINGS]) ? `${commit}.dirty` : commit;
}

/** Whether what a package is built from has changed since the commit that gave it its version. */
export function hasChanged({ name, manifest }) {
  const own = ['src', 'package.json', 'tsup.config.ts', ...manifest.files];
  const paths = [
    ...own.map((part) => `packages/${name}/${part}`),
    ...(manifest.devDependencies?.['@pyenum/internal'] ? ['packages/internal/src'] : []),
    ...BUILD_SETTINGS,
    ...NO_TESTS,
  ];
  const release = git('log', '-1', '--format=%H', '-G"version":', `packages/${name}/package.json`);
  if (!release) return false;
  return hasUnsaved(paths) || git('diff', '--name-only', release, 'HEAD', '--', ...paths) !== '';
}

/** A version with a mark. `next` is the version that a changeset would give. A fork's mark stays. */
export function marked(version, next, commit) {
  const [current, ...forkMark] = version.split('+');
  return `${next ?? current}+${[...forkMark, next ? 'dev' : 'post', commit].join('.')}`;
}

const MARK = /[+.](dev|post)\.(\w+(?:\.dirty)?)$/;

/** The commit in a version's mark, if it has one. */
export const commitOf = (version) => MARK.exec(version)?.[2];

/** Whether a build was made while its version's changesets were still waiting. */
export const isBeforeRelease = (version) => MARK.exec(version)?.[1] === 'dev';
