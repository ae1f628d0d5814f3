import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { project, tool } from '../harness/project.ts';
import { tarballs } from '../harness/tarballs.ts';
import { LIBRARIES, ROOT } from '../scripts/packages.js';
import { installed } from './installed.ts';
import { newestNode } from './provide.js';
import { expectAllPassed } from './report.ts';

const app = project();

const path = newestNode();
const node = { path, version: app.output(path, '--version').trim() };
const bun = installed('@oven/bun-linux-x64', 'bin/bun');
const deno = installed('@deno/linux-x64-glibc', 'deno');

beforeAll(() => {
  app.install(...tarballs(...LIBRARIES.map(({ name }) => name)));
  cpSync(join(ROOT, 'compat/suite.js'), join(app.folder, 'suite.js'));
});

test.for([
  ['Node', node.version, node.path, '--disallow-code-generation-from-strings'],
  ['Deno', deno.version, deno.path, 'run', '--no-lock', '--cached-only'],
  ['Bun', bun.version, bun.path, '--no-install'],
])('the conformance suite passes on %s %s', ([, , ...command]) => {
  expectAllPassed(app.output(...command, 'suite.js'));
});

test(`the conformance command passes on Node ${node.version}`, () => {
  const command = 'node_modules/.bin/pyenum-conformance';
  const { summary } = JSON.parse(app.output(node.path, command, '--json'));
  expect(summary).toMatchObject({ failed: 0, skipped: 0 });
});

const examples = readdirSync(join(ROOT, 'examples')).filter((file) => file.endsWith('.ts'));

test.for(examples)(`examples/%s runs on Node ${node.version} as it is`, (file) => {
  // The port of a server changes from run to run.
  const run = (...command) =>
    app.output(...command, join(ROOT, 'examples', file)).replace(/:\d{4,5}\b/g, ':0');
  expect(run(node.path)).toBe(run(process.execPath, tool('.bin/tsx')));
});
