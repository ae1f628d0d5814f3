import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

// Names of a flag's cache and space, which no other package and no other copy of this one reads.
const PRIVATE = `held living hold afterCollection kept room seed front drop vacancies slotOf inFront clearFront retain intern
  bringToFront context policy operate isBigint takesIntegers mask singlesMask singles multiples
  wordsFor admit make adopt asValue`;

export default defineConfig({
  ...(shared as Options),
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${PRIVATE.split(/\s+/).join('|')})$`);
  },
});
