import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, ROOT } from '../scripts/packages.js';

/** Makes a project a git repository whose one commit is this checkout, with unsaved work too. */
export function cloneInto({ folder, output }) {
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = (...args) => output('git', '-C', ROOT, ...args).split('\0');
  const deleted = files('ls-files', '-z', '--deleted');
  for (const file of files(...list).filter((name) => !deleted.includes(name))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const settings = {
    'user.name': 'test',
    'user.email': 'test@example.invalid',
    'commit.gpgSign': 'false',
    'tag.gpgSign': 'false',
  };
  output('git', 'init', '--initial-branch=main');
  for (const setting of Object.entries(settings)) output('git', 'config', ...setting);
  output('git', 'add', '--all');
  output('git', 'commit', '--message=Copy');
}

/** Installs this checkout's tools and the clone's own packages. Unlike `npm ci`, it builds nothing. */
export function linkModules({ folder }) {
  mkdirSync(join(folder, 'node_modules/@pyenum'), { recursive: true });
  const link = (target, name) => symlinkSync(target, join(folder, 'node_modules', name));
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (/^(?!@pyenum|\.)|^\.bin/.test(name)) link(join(ROOT, 'node_modules', name), name);
  }
  for (const name of readdirSync(join(ROOT, 'packages'))) {
    link(`../../packages/${name}`, `@pyenum/${name}`);
  }
}

/** Makes a project a clone in which no changeset waits, with this checkout's tools and builds. */
export function releasedCloneInto(clone) {
  cloneInto(clone);
  linkModules(clone);
  for (const { name, folder } of PACKAGES) {
    cpSync(join(folder, 'dist'), join(clone.folder, 'packages', name, 'dist'), { recursive: true });
  }
  if (readdirSync(join(clone.folder, '.changeset')).some((file) => file.endsWith('.md'))) {
    clone.output('node', 'scripts/version.js');
    clone.output('bash', '-ec', 'git add --all; git commit --message=Release');
  }
}
