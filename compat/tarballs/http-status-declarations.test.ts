import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tsc } from '../../harness/tsc.ts';

const OPTIONS = { strict: true, module: 'nodenext', lib: ['es2022'], skipDefaultLibCheck: true };
const COMPILED = { status: 0, stdout: '' };

test.each(['module', 'commonjs'])('a %s package can add statuses, and emit their types', (type) => {
  const folder = mkdtempSync(join(tmpdir(), 'pyenum-statuses-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const copy = (from, to) =>
    cpSync(join(import.meta.dirname, from), join(folder, to), { recursive: true });
  copy('fixtures/http-status', '.');
  for (const name of ['builtins', 'enum-core', 'http-status']) {
    copy(`../../packages/${name}/dist`, `node_modules/@pyenum/${name}/dist`);
    copy(`../../packages/${name}/package.json`, `node_modules/@pyenum/${name}/package.json`);
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  function compile(files, options) {
    const config = { files, compilerOptions: { ...OPTIONS, ...options } };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    return tsc(folder);
  }

  expect(compile(['library.ts', 'consumer.ts'], { declaration: true })).toEqual(COMPILED);
  expect(readFileSync(join(folder, 'library.d.ts'), 'utf8')).not.toMatch(/\bany\b/);
  // Now the consumer sees only the declarations, as it would in another package.
  rmSync(join(folder, 'library.ts'));
  expect(compile(['consumer.ts'], { noEmit: true })).toEqual(COMPILED);
});
