import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BROWSERS } from './browsers.ts';
import { expectAllPassed } from './report.ts';

const POLICY = "default-src 'none'; connect-src 'self'; script-src 'self'";

const PAGE =
  '<!doctype html><script src="/report.js"></script><script type="module" src="/main.js"></script>';

const REPORT = `
  console.log = (body) => fetch('/printed', { method: 'POST', body });
  onerror = (body) => fetch('/thrown', { method: 'POST', body });`;

const EVALUATE = `
  const attempts = [() => eval('1'), () => new Function('return 1')()];
  console.log(attempts.map((attempt) => {
    try { return attempt(); } catch (error) { return error.name; }
  }).join());`;

/** The first line that a script prints in a page that is served under the policy. */
async function printedBy(open, script, policy) {
  const files = { '/': PAGE, '/report.js': REPORT, '/main.js': script };
  const server = createServer(async (request, response) => {
    const { url } = request;
    if (url === '/printed') server.emit('printed', await text(request));
    if (url === '/thrown') server.emit('error', new Error(await text(request)));
    const type = `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`;
    const headers = { 'Content-Type': type, 'Content-Security-Policy': policy };
    response.writeHead(url in files ? 200 : 404, headers).end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const printed = once(server, 'printed');
  const { ended, close } = await open(new URL(`http://127.0.0.1:${server.address().port}/`));
  onTestFinished(close, 60_000);
  const [line] = await Promise.race([printed, ended]);
  return line;
}

describe.for(Object.entries(BROWSERS))('%s', ([, open]) => {
  test('the policy is what stops eval and new Function', async () => {
    expect(await printedBy(open, EVALUATE, POLICY)).toBe('EvalError,EvalError');
    expect(await printedBy(open, EVALUATE, `${POLICY} 'unsafe-eval'`)).toBe('1,1');
  });

  test('the conformance suite passes, from a bundle, under that policy', async () => {
    const entryPoints = [`${import.meta.dirname}/suite.js`];
    const options = { bundle: true, format: 'esm', platform: 'browser', write: false };
    const [bundle] = buildSync({ ...options, entryPoints }).outputFiles;
    expectAllPassed(await printedBy(open, bundle.text, POLICY));
  });
});
