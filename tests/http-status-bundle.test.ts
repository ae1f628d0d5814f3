import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(name, entry = '@pyenum/http-status') {
  const stdin = {
    contents: `export { ${name} } from '${entry}';`,
    resolveDir: import.meta.dirname,
  };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

test('StatusCode alone is a table of under 1 kB', async () => {
  const code = await bundle('StatusCode');
  expect(code).toContain('NOT_FOUND:404');
  expect(code).not.toMatch(/function|class|=>|pyenum/);
  expect(gzipSync(code).length).toBeLessThanOrEqual(1000);
});

test('statuses, methods and vendors each ship without the others', async () => {
  const traces = ['Teapot', 'isIdempotent', 'Railgun', 'Client Closed Request'];
  const tracesIn = (code) => traces.filter((trace) => code.includes(trace));
  const vendors = '@pyenum/http-status/vendors';
  expect(tracesIn(await bundle('HTTPStatus'))).toEqual(['Teapot']);
  expect(tracesIn(await bundle('HTTPMethod'))).toEqual(['isIdempotent']);
  expect(tracesIn(await bundle('cloudflare', vendors))).toEqual(['Railgun']);
  expect(tracesIn(await bundle('nginx', vendors))).toEqual(['Client Closed Request']);
});
