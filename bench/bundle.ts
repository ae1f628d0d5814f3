import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** One import, and its sizes in bytes. */
export interface Size {
  readonly name: string;
  readonly from: string;
  /** The size that is aimed for. */
  readonly target: number;
  /** The size past which CI fails. Where the target is missed, it keeps the gap from growing. */
  readonly budget: number;
}

const EVERYDAY = 'strEnum, intEnum, valuesOf, isValue, fromValue, nameOf, choices';

export const SIZES: readonly Size[] = [
  { name: 'strEnum', from: 'enum-values', target: 800, budget: 800 },
  { name: EVERYDAY, from: 'enum-values', target: 2000, budget: 2000 },
  { name: `${EVERYDAY}, intFlag, hasAll, parse`, from: 'enum-values', target: 5500, budget: 5950 },
  { name: 'Enum', from: 'enum-core', target: 9000, budget: 11300 },
  { name: 'Flag', from: 'enum-flags', target: 12500, budget: 16800 },
  { name: 'NamedTuple', from: 'named-tuple', target: 5000, budget: 5950 },
  { name: 'NamedConstant', from: 'named-constant', target: 3300, budget: 3650 },
  { name: 'HTTPStatus', from: 'http-status', target: 12800, budget: 15350 },
  { name: 'StatusCode', from: 'http-status', target: 1000, budget: 1000 },
  { name: 'StatusPhrase', from: 'http-status', target: 1200, budget: 1200 },
];

/** What a program that imports only these names ships: its minified code, and its gzipped size. */
export async function bundle(
  names: string,
  from: string,
  scope = '@pyenum/',
): Promise<{ code: string; size: number }> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '${scope}${from}';`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const code = outputFiles[0]?.text ?? '';
  return { code, size: gzipSync(code, { level: 9 }).length };
}
