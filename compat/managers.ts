// The package managers, and the commands that the manual gives for them.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll } from 'vitest';
import { PAGES, readPage } from '../harness/manual/pages.ts';
import { project } from '../harness/project.ts';
import { installed } from './installed.ts';
import { newestNode } from './provide.js';

const MANUAL = readPage(PAGES.install);

const NPM = { row: 'npm', exec: 'npx --no --' };
export const NEWEST_NPM = { ...NPM, ...installed('npm-12', 'bin/npm-cli.js'), onNewestNode: true };

// With its default, Plug'n'Play, there is no node_modules, and an undeclared import fails.
export const YARN_4 = {
  row: 'Yarn 4',
  ...installed('@yarnpkg/cli-dist', 'bin/yarn.js'),
  exec: 'yarn run',
  node: 'yarn node',
};

/**
 * Each has its row of the manual's table, and its way to run a package's command. One that
 * `readsOldTarball` needs the manual's extra step in an upgrade.
 */
export const MANAGERS = [
  { ...NPM, version: 'as installed' },
  NEWEST_NPM,
  {
    row: 'pnpm',
    ...installed('pnpm-10', 'bin/pnpm.cjs'),
    exec: 'pnpm exec',
    readsOldTarball: true,
  },
  { row: 'pnpm', ...installed('@pnpm/exe.linux-x64', 'pnpm'), exec: 'pnpm exec' },
  {
    row: 'Yarn 1',
    ...installed('yarn', 'bin/yarn.js'),
    exec: 'yarn --silent run',
    readsOldTarball: true,
  },
  YARN_4,
  { row: 'Bun', ...installed('@oven/bun-linux-x64', 'bin/bun'), exec: 'bun run' },
];

/** Lines of the manual, for a shell whose `$0` is the clone. */
export const manualCommand = (pattern) =>
  pattern.exec(MANUAL)[0].replace('/path/to/pyenum', '"$0"');

/** The manual's command to add tarballs: these, or those of its example. */
export function addCommand({ row }, names) {
  const [, add] = new RegExp(`^\\| ${row} \\| \`(.*?)\``, 'm').exec(MANUAL);
  return names ? add.replace(/\{.*\}/, names.length > 1 ? `{${names}}` : names[0]) : add;
}

/** A value for `PATH` under which a project's shell finds this version of the package manager. */
export function pathFor(manager, { folder }) {
  const commands = join(folder, '.commands');
  mkdirSync(commands);
  if (manager.path) symlinkSync(manager.path, join(commands, addCommand(manager).split(' ')[0]));
  const node = manager.onNewestNode ? [dirname(newestNode())] : [];
  return [commands, ...node, '$PATH'].join(delimiter);
}

/** A project with a copy of a folder of tarballs, and a shell with the package manager. */
export function projectWith(manager, registry, vendor) {
  const app = project({ env: registry.env });
  const path = pathFor(manager, app);
  beforeAll(() => {
    cpSync(vendor, join(app.folder, 'vendor'), { recursive: true });
    app.write(manager.files ?? {});
    registry.takeRequests();
  });
  // With one cache, what one version of npm fetched would hide what the next asks the registry.
  const setUp = `PATH="${path}"; export npm_config_cache="${join(app.folder, '.cache')}"`;
  const command = (line) => ['bash', '-ec', `${setUp}; ${line}`];
  const shell = (line) => app.output(...command(line));
  const attempt = (line) => app.run(...command(line));
  return { ...app, shell, attempt };
}
