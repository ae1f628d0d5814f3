import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from './chromium.ts';
import { expectAllPassed } from './report.ts';

const POLICY = "default-src 'none'; script-src 'self'";

const EVALUATE = `
  const attempts = [() => eval('1'), () => new Function('return 1')()];
  console.log(attempts.map((attempt) => {
    try { return attempt(); } catch (error) { return error.name; }
  }).join());`;

let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
  console.log(`Chromium ${browser.version()}`);
});
afterAll(() => browser?.close());

/** The first line that a script prints in a page that is served under the policy. */
async function printedBy(script, policy) {
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === '/main.js'
        ? ['text/javascript', script]
        : ['text/html', '<!doctype html><script type="module" src="/main.js"></script>'];
    const headers = { 'Content-Type': `${type}; charset=utf-8`, 'Content-Security-Policy': policy };
    response.writeHead(200, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  try {
    return await new Promise((resolve, reject) => {
      page.on('console', (message) => message.type() === 'log' && resolve(message.text()));
      page.on('pageerror', reject);
      page.on('crash', () => reject(new Error('the page crashed')));
      page
        .goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: 'commit' })
        .catch(reject);
    });
  } finally {
    await page.close();
    server.close();
  }
}

test('the policy is what stops eval and new Function', async () => {
  expect(await printedBy(EVALUATE, POLICY)).toBe('EvalError,EvalError');
  expect(await printedBy(EVALUATE, `${POLICY} 'unsafe-eval'`)).toBe('1,1');
});

test('the conformance suite passes in Chromium, from a bundle, under that policy', async () => {
  const entryPoints = [`${import.meta.dirname}/suite.js`];
  const options = { bundle: true, format: 'esm', platform: 'browser', write: false };
  const [bundle] = buildSync({ ...options, entryPoints }).outputFiles;
  expectAllPassed(await printedBy(bundle.text, POLICY));
});
