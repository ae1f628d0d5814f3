// A Stryker test runner for the conformance cases. After them it runs the `*.unit.test.ts` files, for
// caches and fast paths, whose faults change no answer. It evaluates one bundle of the instrumented
// source anew for each mutant, which is far quicker than starting a test framework.

import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cases, runCase } from '@pyenum/conformance';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { buildSync } from 'esbuild';
import { PACKAGES } from '../scripts/packages.js';

const ENTRIES = PACKAGES.flatMap(({ entries }) => entries).filter((name) => name !== 'conformance');
// Without an alias these would come through node_modules, from outside the sandbox and unmutated.
const INTERNAL = readdirSync('packages/internal/src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => `internal/${file.replaceAll('\\', '/').slice(0, -'.ts'.length)}`);
const UNIT_FILES = PACKAGES.flatMap(({ name }) =>
  readdirSync(`packages/${name}/src`, { recursive: true })
    .filter((file) => file.endsWith('.unit.test.ts'))
    .map((file) => `./packages/${name}/src/${file.replaceAll('\\', '/')}`),
);
const CASES = cases.filter((item) => !item.notApplicable);

/** What the instrumented code reads and writes. */
const stryker = {};
globalThis.__stryker__ = stryker;

function sourceOf(entry) {
  const [name, ...path] = entry.split('/');
  return `./packages/${name}/src/${path.join('/') || 'index'}.ts`;
}

/** Runs a conformance case or a unit test. */
async function run(item, { packages, units }) {
  if (!item.isUnit) return runCase(item, packages);
  try {
    await units.get(item.id)();
    return { status: 'passed' };
  } catch (error) {
    return { status: 'failed', reason: String(error), error };
  }
}

/** A function that loads every package and unit test afresh, from the source in Stryker's sandbox. */
function createLoader() {
  const contents = ENTRIES.map((entry) => `export * as '${entry}' from '${sourceOf(entry)}';`);
  contents.push(...UNIT_FILES.map((file) => `import '${file}';`));
  const { outputFiles } = buildSync({
    stdin: { contents: contents.join('\n'), resolveDir: process.cwd() },
    alias: Object.fromEntries(
      [...ENTRIES, ...INTERNAL].map((entry) => [`@pyenum/${entry}`, sourceOf(entry)]),
    ),
    absWorkingDir: process.cwd(),
    bundle: true,
    external: ['vitest', 'node:*'],
    ignoreAnnotations: true,
    target: 'es2022',
    globalName: 'packages',
    logLevel: 'error',
    write: false,
  });
  // Counting coverage is slow, and only the dry run needs it.
  const code = outputFiles[0].text.replaceAll(
    'function cover() {',
    '$& if (ns.activeMutant) return;',
  );
  const evaluate = new Function('require', `'use strict'; ${code}; return { ...packages };`);
  const require = createRequire(import.meta.url);
  return () => {
    // Of vitest, a unit test may use only `test`.
    const units = new Map();
    const vitest = { test: (title, body) => units.set(`unit: ${title}`, body) };
    return { units, packages: evaluate((name) => (name === 'vitest' ? vitest : require(name))) };
  };
}

class ConformanceRunner {
  kills = 1;
  lastKill = new Map();

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    this.load = createLoader();
    this.units = [...this.load().units.keys()].map((id) => ({ id, isUnit: true }));
  }

  async dryRun() {
    const loaded = this.load();
    const tests = [];
    for (const item of [...CASES, ...this.units]) {
      stryker.currentTestId = item.id;
      const start = performance.now();
      const { status, error } = await run(item, loaded);
      const outcome =
        status === 'passed' ? { status: 0 } : { status: 1, failureMessage: String(error) };
      tests.push({
        id: item.id,
        name: item.id,
        timeSpentMs: performance.now() - start,
        ...outcome,
      });
    }
    stryker.currentTestId = undefined;
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    const covering = new Set(testFilter);
    // The likeliest killers go first: the cases of the mutant's package, and of those the latest to kill.
    const rank = (item) =>
      (activeMutant.fileName.includes(item.package) ? this.kills : 0) +
      (this.lastKill.get(item) ?? -1);
    const covers = ({ id }) => !testFilter || covering.has(id);
    // Unit tests go last, so that the report tells which faults the cases catch by themselves.
    const ranked = CASES.filter(covers).sort((a, b) => rank(b) - rank(a));
    const items = [...ranked, ...this.units.filter(covers)];
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    const failure = await this.firstFailure(items);
    const looped = stryker.hitCount > hitLimit;
    Object.assign(stryker, {
      activeMutant: undefined,
      hitCount: undefined,
      mutantCoverage: undefined,
    });
    if (!failure) return { status: 'survived', nrOfTests: items.length };
    // An earlier mutant may have damaged a global. Then Stryker tries again in a new process.
    if (await this.firstFailure([failure.item])) process.exit(1);
    if (looped) return { status: 'timeout', reason: 'an endless loop' };
    this.lastKill.set(failure.item, this.kills++);
    const killedBy = [failure.item.id];
    return { status: 'killed', killedBy, failureMessage: failure.reason, nrOfTests: 1 };
  }

  async firstFailure(items) {
    let loaded;
    try {
      loaded = this.load();
    } catch (error) {
      return { item: items[0], reason: `the packages do not load: ${error}` };
    }
    for (const item of items) {
      const { status, reason } = await run(item, loaded);
      if (status === 'failed') return { item, reason };
    }
  }
}

export const strykerPlugins = [
  declareClassPlugin(PluginKind.TestRunner, 'conformance', ConformanceRunner),
];
