// The manual's programs, in two lists. `npm test` runs one, and `npm run test:compat` the other.
import { posix } from 'node:path';
import { blocksIn } from './blocks.ts';

const IMPORT = /\b(?:from |import |import\(|require\(|declare module )'([^']+)'/g;
const AT_THE_ROOT = /^(node:|@pyenum\/|pyenum\/)/;

const programs = blocksIn('ts', 'js');

/** Whether a block imports another library, itself or through a block of its page. */
function needsLibrary({ document, name, code }) {
  return [...code.matchAll(IMPORT)].some(([, specifier]) => {
    if (!specifier.startsWith('.')) return !AT_THE_ROOT.test(specifier);
    const path = posix.join(posix.dirname(name), specifier);
    const imported = programs.find((block) => block.document === document && block.name === path);
    return imported !== undefined && needsLibrary(imported);
  });
}

export const WITH_LIBRARIES = programs.filter(needsLibrary);
export const WITHOUT_LIBRARIES = programs.filter((block) => !needsLibrary(block));
