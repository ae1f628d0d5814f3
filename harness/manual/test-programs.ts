import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, test } from 'vitest';
import { ROOT } from '../../scripts/packages.js';
import { tool } from '../project.ts';
import { blocksIn, titled } from './blocks.ts';
import { toJavaScript, typeErrors } from './compile.ts';

// A block that is named as a file of this repository imports the modules beside that file.
function withNeighbours({ name, code }) {
  const stdin = { contents: code, resolveDir: join(ROOT, dirname(name)) };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

/**
 * Adds a test for each of these `ts` and `js` blocks: it compiles, and prints what it shows. They
 * are written under `home`, a folder from which all that they import can be found.
 */
export function testPrograms(programs, home) {
  let folder: string;
  let errors: Map<string, string>;
  const sourceOf = ({ document, name }) => join(folder, document, name);
  const scriptOf = (block) => sourceOf(block).replace(/\.ts$/, '.js');

  beforeAll(() => {
    folder = mkdtempSync(join(home, '.docs-'));
    // All of them, since a block may import another.
    for (const block of blocksIn('ts', 'js')) {
      mkdirSync(dirname(sourceOf(block)), { recursive: true });
      writeFileSync(sourceOf(block), block.code);
      const isOurs = block.name.startsWith('packages/');
      writeFileSync(scriptOf(block), isOurs ? withNeighbours(block) : toJavaScript(block.code));
    }
    errors = typeErrors(programs.filter(({ language }) => language === 'ts').map(sourceOf));
  });

  afterAll(() => rmSync(folder, { recursive: true }));

  function node(block, ...args) {
    const env = { ...process.env, FORCE_COLOR: undefined };
    const options = { cwd: dirname(scriptOf(block)), env, timeout: 100_000, maxBuffer: 1e8 };
    return promisify(execFile)(process.execPath, args, options);
  }

  test.concurrent.for(titled(programs))('%s does what it shows', async ([, block], { expect }) => {
    if (block.language === 'ts') expect(errors.get(sourceOf(block))).toBe('');
    if (block.code.includes("from 'vitest'")) {
      const config = `${scriptOf(block)}.config.js`;
      const settings = { test: { include: [scriptOf(block)] } };
      writeFileSync(config, `export default ${JSON.stringify(settings)}`);
      const { stdout } = await node(block, tool('vitest/vitest.mjs'), 'run', '-c', config);
      expect(stdout).toMatch(/[1-9]\d* passed/);
    } else if (block.code.includes("from 'node:test'")) {
      const { stdout } = await node(block, '--test-reporter=tap', scriptOf(block));
      expect(stdout).toMatch(/^# pass [1-9]/m);
    } else {
      expect(await node(block, scriptOf(block))).toEqual({ stdout: block.output, stderr: '' });
    }
  });
}
