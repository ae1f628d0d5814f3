// Writes each package's tarball to packs/, or to the folder given, in place of older ones.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './packages.js';

const folder = resolve(process.argv[2] ?? join(ROOT, 'packs'));
mkdirSync(folder, { recursive: true });
for (const file of readdirSync(folder)) {
  if (/^pyenum-.*\.tgz$/.test(file)) rmSync(join(folder, file));
}
execSync('npm pack --workspaces --loglevel=warn', {
  cwd: ROOT,
  env: { ...process.env, npm_config_pack_destination: folder },
  stdio: 'inherit',
});
