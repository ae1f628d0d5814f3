import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../../scripts/packages.js';

/** The pages that a test reads by name. Tests take a page's path from here alone. */
export const PAGES = {
  conformance: 'docs/reference/conformance.md',
  differences: 'docs/reference/differences.md',
  editor: 'docs/reference/editor.md',
  generate: 'docs/reference/generator.md',
  generatedChoices: 'docs/reference/generated-choices.md',
  generatedFile: 'docs/reference/generated-file.md',
  install: 'docs/reference/install.md',
};

const inside = (folder, recursive = false) =>
  readdirSync(join(ROOT, folder), { recursive }).map((name) =>
    posix.join(folder, name.replaceAll('\\', '/')),
  );

/** Every page: those at the root, those of each package, and all under `docs/`. */
export const allPages = () =>
  [
    ...inside('.'),
    ...inside('docs', true),
    ...inside('packages').flatMap((folder) => inside(folder)),
  ].filter((path) => path.endsWith('.md'));

/** The text of a page, with `\n` at the ends of its lines on every system. */
export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
