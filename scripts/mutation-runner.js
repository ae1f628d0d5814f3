// A Stryker test runner whose only tests are the conformance cases. It evaluates one bundle of the
// instrumented source anew for each mutant, which is far quicker than starting a test framework.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { cases, runCase } from '@pyenum/conformance';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { buildSync } from 'esbuild';
import { PACKAGES } from './packages.js';

const ENTRIES = PACKAGES.flatMap(({ entries }) => entries).filter((name) => name !== 'conformance');
// Without an alias these would come through node_modules, from outside the sandbox and unmutated.
const INTERNAL = readdirSync('packages/internal/src').map(
  (file) => `internal/${basename(file, '.ts')}`,
);
const CASES = cases.filter((item) => !item.notApplicable);

/** What the instrumented code reads and writes. */
const stryker = {};
globalThis.__stryker__ = stryker;

function sourceOf(entry) {
  const [name, file = 'index'] = entry.split('/');
  return `./packages/${name}/src/${file}.ts`;
}

/** A function that loads every package afresh, from the source in Stryker's sandbox. */
function createLoader() {
  const contents = ENTRIES.map((entry) => `export * as '${entry}' from '${sourceOf(entry)}';`);
  const { outputFiles } = buildSync({
    stdin: { contents: contents.join('\n'), resolveDir: process.cwd() },
    alias: Object.fromEntries(
      [...ENTRIES, ...INTERNAL].map((entry) => [`@pyenum/${entry}`, sourceOf(entry)]),
    ),
    absWorkingDir: process.cwd(),
    bundle: true,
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
  return new Function(`'use strict'; ${code}; return { ...packages };`);
}

class ConformanceRunner {
  kills = 1;
  lastKill = new Map();

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    this.load = createLoader();
  }

  async dryRun() {
    const packages = this.load();
    const tests = [];
    for (const item of CASES) {
      stryker.currentTestId = item.id;
      const start = performance.now();
      const { status, error } = await runCase(item, packages);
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
    const items = CASES.filter(({ id }) => !testFilter || covering.has(id));
    items.sort((a, b) => rank(b) - rank(a));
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
    let packages;
    try {
      packages = this.load();
    } catch (error) {
      return { item: items[0], reason: `the packages do not load: ${error}` };
    }
    for (const item of items) {
      const { status, reason } = await runCase(item, packages);
      if (status === 'failed') return { item, reason };
    }
  }
}

export const strykerPlugins = [
  declareClassPlugin(PluginKind.TestRunner, 'conformance', ConformanceRunner),
];
