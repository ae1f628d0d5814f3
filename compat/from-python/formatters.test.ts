import { format } from 'prettier';
import { beforeAll, expect, test } from 'vitest';
import { afterBiome, described, generated } from '../../packages/from-python/harness/pipeline.ts';
import { FIXTURES, project } from '../../packages/from-python/harness/scratch.ts';
import { drift } from '../../packages/from-python/src/compare/drift.ts';
import { formatOf } from '../../packages/from-python/src/print/header.ts';

const { folder } = project();
let description: Awaited<ReturnType<typeof described>>;

beforeAll(async () => {
  description = await described('pyodide', ['awkward'], { paths: [FIXTURES] });
  expect(description.findings).toEqual([]);
});

test.for([{}, { plain: true }, { values: true }])(
  'a generated file has not drifted after Prettier, Biome or CRLF (%j)',
  async (form) => {
    const { text } = generated(description.enums, form);
    const variants = [
      await format(text, { parser: 'typescript' }),
      await format(text, {
        parser: 'babel-ts',
        semi: false,
        useTabs: true,
        printWidth: 30,
        quoteProps: 'consistent',
        trailingComma: 'none',
        endOfLine: 'crlf',
      }),
      afterBiome(text, folder),
      `\ufeff/* Licence */\r\n// eslint-disable\r\n${text.replaceAll('\n', '\r\n')}`,
    ];
    for (const variant of variants) {
      expect(variant).not.toBe(text);
      expect([formatOf(variant), drift(variant, text)]).toEqual([1, []]);
    }
  },
);
