import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** One import, and its sizes in bytes. */
export interface Size {
  readonly name: string;
  readonly from: string;
  /** The size past which CI fails. */
  readonly budget: number;
  /** The size that is aimed for, where that is under the budget. */
  readonly target?: number;
}

const EVERYDAY = 'strEnum, intEnum, valuesOf, isValue, fromValue, nameOf, choices';

export const SIZES: readonly Size[] = [
  { name: 'strEnum', from: 'enum-values', budget: 820 },
  { name: EVERYDAY, from: 'enum-values', budget: 1980 },
  { name: `${EVERYDAY}, intFlag, hasAll`, from: 'enum-values', budget: 2760 },
  { name: `${EVERYDAY}, intFlag, hasAll, parse`, from: 'enum-values', budget: 5870, target: 5500 },
  { name: 'Enum', from: 'enum-core', budget: 12050 },
  { name: 'Flag', from: 'enum-flags', budget: 17980 },
  { name: 'NamedTuple', from: 'named-tuple', budget: 6050 },
  { name: 'NamedConstant', from: 'named-constant', budget: 3650 },
  { name: 'HTTPStatus', from: 'http-status', budget: 16080 },
  { name: 'StatusCode', from: 'http-status', budget: 1000 },
  { name: 'StatusPhrase', from: 'http-status', budget: 1200 },
];

/** What a program that imports only these names ships: its minified code, and its gzipped size. */
export async function bundle(
  names: string,
  from: string,
  scope = '@pyenum/',
  resolveDir = import.meta.dirname,
): Promise<{ code: string; size: number }> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '${scope}${from}';`,
      resolveDir,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const code = outputFiles[0]?.text ?? '';
  return { code, size: gzipSync(code, { level: 9 }).length };
}
