import { dirname, join } from 'node:path';
import { kindOfPath } from '../describe/targets.ts';
import type { Finding } from '../finding.ts';
import type { Form } from '../model/model.ts';
import type { Scope } from '../print/print-file.ts';

function isInstalled(name: string, folder: string): boolean {
  if (kindOfPath(join(folder, 'node_modules', name))) return true;
  return folder !== dirname(folder) && isInstalled(name, dirname(folder));
}

/** How a file in this folder is to import the libraries. */
export function scopeFor(folder: string, form: Form): Scope {
  const main = form === 'values' ? '@pyenum/enum-values' : '@pyenum/enum-core';
  const isFromGit = /\/lib\/from-python\/dist\/[^/]+$/.test(import.meta.url);
  return isFromGit && !isInstalled(main, folder) ? 'pyenum/' : '@pyenum/';
}

/** A note on the packages that the output imports and the project lacks. */
export function missingPackages(imports: readonly string[], folder: string): Finding[] {
  const names = new Set(imports.map((name) => (name.startsWith('@') ? name : 'pyenum')));
  const missing = [...names].filter((name) => !isInstalled(name, folder));
  const text = `The output imports ${missing.join(' and ')}: install what is missing, or use --plain.`;
  // Yarn's Plug'n'Play has no node_modules to look in.
  return missing.length && !process.versions.pnp ? [{ level: 'note', text }] : [];
}
