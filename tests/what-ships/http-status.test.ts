import { expect, test } from 'vitest';
import { bundle } from '../../harness/bundle.ts';

test('StatusCode alone is a table of under 1 kB', async () => {
  const { code, size } = await bundle('StatusCode', 'http-status');
  expect(code).toContain('NOT_FOUND:404');
  expect(code).not.toMatch(/function|class|=>|pyenum/);
  expect(size).toBeLessThanOrEqual(1000);
});

test('StatusPhrase ships no enum, and StatusCode ships no phrase', async () => {
  const { code } = await bundle('StatusPhrase', 'http-status');
  expect(code).toContain('Multi-Status');
  expect(code).not.toMatch(/class|pyenum/);
  expect((await bundle('StatusCode', 'http-status')).code).not.toContain('Multi-Status');
});

test('statuses, methods and vendors each ship without the others', async () => {
  const traces = ['Teapot', 'isIdempotent', 'Railgun', 'Client Closed Request'];
  const tracesIn = ({ code }) => traces.filter((trace) => code.includes(trace));
  const vendors = 'http-status/vendors';
  expect(tracesIn(await bundle('HTTPStatus', 'http-status'))).toEqual(['Teapot']);
  expect(tracesIn(await bundle('HTTPMethod', 'http-status'))).toEqual(['isIdempotent']);
  expect(tracesIn(await bundle('cloudflare', vendors))).toEqual(['Railgun']);
  expect(tracesIn(await bundle('nginx', vendors))).toEqual(['Client Closed Request']);
});
