// Copies the built packages to lib/, which the root package offers to those who install from git.
// There they import each other as `pyenum/<name>`, so they share one copy of each.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, ROOT, writeManifest } from './packages.js';

const LIB = join(ROOT, 'lib');
const SCOPE_IN_SPECIFIER = /(?<=\b(?:from|import|module|require)[ (]['"])@(?=pyenum\/)/g;

rmSync(LIB, { recursive: true, force: true });
for (const { name, folder, manifest } of PACKAGES) {
  for (const part of manifest.files) {
    cpSync(join(folder, part), join(LIB, name, part), { recursive: true });
  }
  // For a command's `--version`. This build is named by the commit in the user's lock file.
  const version = `${manifest.version.split('+')[0]}+git`;
  if (manifest.bin) writeManifest(join(LIB, name), { type: 'module', version });
}
for (const file of readdirSync(LIB, { recursive: true })) {
  if (!/\.c?[jt]s$/.test(file)) continue;
  const path = join(LIB, file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(SCOPE_IN_SPECIFIER, ''));
}
