// `node scripts/install.js FOLDER` installs the dependencies of a folder that has its own, such as
// compat/, unless they are up to date. It prints only to stderr, as a benchmark's table takes stdout.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './packages.js';

const folder = join(ROOT, process.argv[2]);
const wanted = createHash('sha256')
  .update(readFileSync(join(folder, 'package.json')))
  .update(readFileSync(join(folder, 'package-lock.json')))
  .digest('hex');

// Written last, so that an install that was cut short is done again.
const receipt = join(folder, 'node_modules/.installed');
if (!existsSync(receipt) || readFileSync(receipt, 'utf8') !== wanted) {
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefix .';
  execSync(command, { cwd: folder, stdio: ['ignore', process.stderr, process.stderr] });
  writeFileSync(receipt, wanted);
}
