import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A file of a package in this folder's `node_modules`, and the package's version. */
export function installed(name, file) {
  const folder = join(import.meta.dirname, 'node_modules', name);
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return { path: join(folder, file), version };
}
