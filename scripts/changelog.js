import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { needsOf } from './ranges.js';

// A changeset goes under the first heading whose prefix it starts with.
const SECTIONS = [
  { heading: 'Upgrade steps', prefix: 'Upgrade: ' },
  { heading: 'Corrected results', prefix: 'Corrected: ' },
  { heading: 'Changes', prefix: '' },
];

/** The changelog in a package's folder, with an entry on top for the version in `manifest`. */
export function changelogWith(folder, manifest, changes) {
  const path = join(folder, 'CHANGELOG.md');
  const earlier = existsSync(path) ? /^## [\s\S]*/m.exec(readFileSync(path, 'utf8'))?.[0] : '';
  const needs = needsOf(manifest).map(
    ([name, range]) => `This version needs \`${name}\` ${range}.`,
  );
  const blocks = [`# ${manifest.name}`, `## ${manifest.version}`, ...needs, ...sections(changes)];
  return `${[...blocks, earlier ?? ''].join('\n\n').trim()}\n`;
}

function sections(changes) {
  const sectionOf = (change) => SECTIONS.find(({ prefix }) => change.startsWith(prefix));
  return SECTIONS.flatMap((section) => {
    const lines = changes
      .filter((change) => sectionOf(change) === section)
      .map((change) => change.slice(section.prefix.length).replace(/\s*\n\s*/g, ' '))
      // After a prefix, a sentence may start in lower case.
      .map((line) => `- ${section.prefix ? line[0].toUpperCase() + line.slice(1) : line}`);
    return lines.length > 0 ? [`### ${section.heading}`, lines.join('\n')] : [];
  });
}
