import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { PACKAGES, ROOT } from '../scripts/packages.js';
import { packer, project, tool } from '../tests/packaging/project.ts';
import { installed } from './installed.ts';
import { findNode } from './programs.js';
import { expectAllPassed } from './report.ts';

const tarballs = packer();
const app = project();

const path = findNode();
const node = { path, version: app.output(path, '--version').trim() };
const bun = installed('@oven/bun-linux-x64', 'bin/bun');
const deno = installed('@deno/linux-x64-glibc', 'deno');

beforeAll(() => {
  app.install(...tarballs(...PACKAGES.map(({ name }) => name)));
  cpSync(join(ROOT, 'compat/suite.js'), join(app.folder, 'suite.js'));
});

test.for([
  ['Node', node.version, node.path, '--disallow-code-generation-from-strings'],
  ['Deno', deno.version, deno.path, 'run', '--no-lock', '--cached-only'],
])('the conformance suite passes on %s %s', ([, , ...command]) => {
  expectAllPassed(app.output(...command, 'suite.js'));
});

// JavaScriptCore lists a function's `length` and `name` first, whenever they were defined.
const KEYS_IN_ORDER = [
  'enum-core.a_member_wins_over_a_static_of_the_same_name',
  'enum-core.the_free_functions_work_on_an_enum_whose_statics_are_hidden',
  'enum-core.an_extension_may_hide_a_static_too',
  'named-constant.a_constant_may_hide_any_static',
];

test(`the conformance suite passes on Bun ${bun.version}, but for the place of two keys`, () => {
  const printed = app.output(bun.path, '--no-install', 'suite.js');
  for (const { expected, actual } of expectAllPassed(printed, KEYS_IN_ORDER)) {
    // An item is a key, or a key and its value.
    const rank = (item) => ['name', 'length'].indexOf([item].flat()[0]);
    expect(JSON.parse(actual)).toEqual(JSON.parse(expected).sort((a, b) => rank(b) - rank(a)));
  }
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
