import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

// Names of a flag's cache, space and reader, which no other package and no other copy of it reads.
const PRIVATE = `held living hold afterCollection kept room seed front drop vacancies slotOf inFront
  clearFront retain intern bringToFront context policy operate isBigint takesIntegers mask
  singlesMask singles multiples wordsFor admit make adopt asValue isAmbiguous named`;

export default defineConfig({
  ...(shared as Options),
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${PRIVATE.split(/\s+/).join('|')})$`);
  },
});
