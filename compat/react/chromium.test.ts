import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../chromium.ts';
import { expected } from '../libraries/fixtures/react-children.js';

test.for(['development', 'production'])(
  'in Chromium, in %s, each child ends with its text or an error',
  { timeout: 120_000 },
  async (mode) => {
    const [bundle] = buildSync({
      entryPoints: [`${import.meta.dirname}/page.js`],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      bundle: true,
      minify: mode === 'production',
      write: false,
    }).outputFiles;
    // A flag that React iterated would fill all the memory that it is given.
    const browser = await launchChromium('--js-flags=--max-old-space-size=256');
    onTestFinished(() => browser.close(), 60_000);
    const page = await browser.newPage();
    await page.addScriptTag({ content: bundle.text });
    expect(await page.evaluate('renderAll()')).toEqual(expected);
    expect(await page.evaluate('hydrateThenUpdate()')).toEqual({
      texts: ['has Perm.R|W', 'has Perm.R'],
      errors: [],
    });
  },
);
