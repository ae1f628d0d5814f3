import { expect, test } from 'vitest';
import { blocksIn, blocksOf, titled } from '../../harness/manual/blocks.ts';
import { allPages } from '../../harness/manual/pages.ts';
import { WITHOUT_LIBRARIES } from '../../harness/manual/programs.ts';
import { testPrograms } from '../../harness/manual/test-programs.ts';
import { ROOT } from '../../scripts/packages.js';

test('every block is in a language that is checked here, or is not a program', () => {
  const known = ['ts', 'js', 'python', 'json', 'sh', 'text'];
  const unknown = allPages()
    .flatMap(blocksOf)
    .filter(({ language }) => !known.includes(language));
  expect(unknown.map(({ document, line }) => `${document}:${line}`)).toEqual([]);
  expect(WITHOUT_LIBRARIES.length).toBeGreaterThan(0);
});

testPrograms(WITHOUT_LIBRARIES, ROOT);

test.for(titled(blocksIn('json')))('%s is JSON', ([, { code }]) => {
  expect(() => JSON.parse(code)).not.toThrow();
});

let python: Promise<import('pyodide').PyodideAPI>;

test.for(titled(blocksIn('python')))(
  '%s does in CPython what it shows',
  async ([, { code, output }]) => {
    python ??= import('pyodide').then(({ loadPyodide }) => loadPyodide());
    const { runPython, setStdout, toPy } = await python;
    let printed = '';
    setStdout({ batched: (line) => (printed += `${line}\n`) });
    runPython(code, { globals: toPy({ __name__: '__main__' }) });
    expect(printed).toBe(output);
  },
);
