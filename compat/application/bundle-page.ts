import { build } from 'esbuild';

/** The script of a React page in this folder. */
export async function bundlePage(file, plugins = []) {
  const entryPoints = [`${import.meta.dirname}/${file}`];
  const options = { entryPoints, plugins, jsx: 'automatic', bundle: true, write: false };
  return (await build(options)).outputFiles[0].text;
}
