import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

export default defineConfig({
  ...(shared as Options),
  esbuildOptions(options) {
    // Names of the text reader's tables, which no other package and no other copy of this one reads.
    options.mangleProps = /^(isAmbiguous|signed|loose|exact|maps|rows|grow|style|other)$/;
  },
});
