// In the checkout, a package's README links to `../../docs`, which an installed package lacks.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { ROOT } from './packages.js';

// Code is matched too, so that what looks like a link inside it is left alone.
const CODE_OR_LINK = /(`+)[\s\S]*?\1|\[((?:`[^`]*`|[^[\]`])*)\]\((?![a-z]+:|#)([^)\s]+)\)/g;

/** A page of the checkout with each relative link replaced by `linkTo(text, path from the root)`. */
function relinked(page, linkTo) {
  return readFileSync(join(ROOT, page), 'utf8').replace(
    CODE_OR_LINK,
    (match, code, text, target) =>
      code ? match : linkTo(text, posix.join(posix.dirname(page), target)),
  );
}

/** A package's README, with links to the repository whose files are under this URL. */
export const readmeLinkedTo = (url, name) =>
  relinked(`packages/${name}/README.md`, (text, path) => `[${text}](${url}/${path})`);

/**
 * A package's README and the users' manual, by their paths in the package. A link to any other file
 * of the checkout becomes plain text.
 */
export function readmeWithManual(name) {
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true })
    .map((file) => `docs/${file.replaceAll('\\', '/')}`)
    .filter((page) => page.endsWith('.md') && !page.startsWith('docs/contributing/'));
  const places = new Map([
    [`packages/${name}/README.md`, 'README.md'],
    ...pages.map((page) => [page, page]),
  ]);
  const from = (place) => (text, path) =>
    pages.includes(path.split('#')[0])
      ? `[${text}](${posix.relative(posix.dirname(place), path)})`
      : text;
  return Object.fromEntries(
    [...places].map(([page, place]) => [place, relinked(page, from(place))]),
  );
}

/** Writes texts to their paths in a folder. */
export function writePages(folder, pages) {
  for (const [path, text] of Object.entries(pages)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
