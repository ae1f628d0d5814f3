import { expect } from 'vitest';
import { blocksOf } from './blocks.ts';
import { toJavaScript } from './compile.ts';

/** Node's way before 20.19, and still that of Jest and others: `require` loads the CommonJS build. */
const WITHOUT_REQUIRE_ESM = '--no-experimental-require-module';

/** The first program in a package's README. */
export function firstExample(name) {
  return blocksOf(`packages/${name}/README.md`).find(({ language }) => /^[jt]s$/.test(language));
}

/** What a program prints in a project: by `import`, by `require`, and from the CommonJS builds. */
export function runEachWay({ write, output }, code) {
  write({
    'example.mjs': toJavaScript(code),
    // In a function, as CommonJS has no `await` at the top level.
    'example.cjs': `(async () => {\n${toJavaScript(code, 'commonjs')}})();`,
  });
  const ways = [['example.mjs'], ['example.cjs'], [WITHOUT_REQUIRE_ESM, 'example.cjs']];
  return ways.map((args) => output('node', '--test-reporter=tap', ...args));
}

/** Checks that `import` and `require` of a module give the very same exports. */
export function expectOneCopy({ write, output }, specifier) {
  write({
    'both.cjs': `
      const required = require('${specifier}');
      import('${specifier}').then((imported) => {
        const names = Object.keys(imported);
        console.log(names.length > 0, names.filter((name) => imported[name] !== required[name]));
      });`,
  });
  expect(output('node', 'both.cjs')).toBe('true []\n');
}
