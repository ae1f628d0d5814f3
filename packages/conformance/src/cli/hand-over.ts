// Gives a replacement to the packages that depend on it, and checks that they took it. A package
// manager's resolver may overrule ours, so the proof is what happens while they load.
import type { PackageName } from '../packages.ts';
import { moduleUrl, TAKEN } from './hooks.ts';
import { messages, Refusal } from './messages.ts';
import { addRoute } from './resolver.ts';

/** A module as `import` gives it. */
export type Namespace = Readonly<Record<string, unknown>>;

/** The package that each one imports. */
export const NEEDS: { readonly [Name in PackageName]?: PackageName } = {
  'enum-core': 'builtins',
  'enum-flags': 'enum-core',
  'enum-values': 'builtins',
  'http-status': 'enum-core',
  'named-constant': 'builtins',
  'named-tuple': 'builtins',
};

/** All the exports of a module. Node detects only some of the names that CommonJS exports. */
export function exportsOf({ default: commonJs, ...named }: Namespace): Namespace {
  return { ...(commonJs as object), ...named };
}

/** From now on, whoever imports or requires one of these names gets this loaded module. */
export function handOver(specifiers: readonly string[], url: string, module: Namespace): void {
  const whole = JSON.stringify(withEveryName(url, module));
  const source = [
    `export * from ${whole};`,
    'default' in module ? `export { default } from ${JSON.stringify(url)};` : '',
    `process.emit('${TAKEN}', ${JSON.stringify(url)});`,
  ].join('\n');
  for (const specifier of specifiers) addRoute({ specifier, url, always: true, source });
}

// One module for all importers: two bindings of a name would cancel each other in `export *`.
function withEveryName(url: string, module: Namespace): string {
  const hidden = Object.keys(exportsOf(module)).filter((name) => !(name in module));
  if (hidden.length === 0) return url;
  const lines = hidden
    .map((name) => JSON.stringify(name))
    .map((name, i) => `const _${i} = all[${name}]; export { _${i} as ${name} };`);
  const from = JSON.stringify(url);
  return moduleUrl([`import all from ${from}; export * from ${from};`, ...lines].join('\n'));
}

/** Loads a package, and refuses it unless it takes the module handed over at `url` as it loads. */
export async function expectTaken(
  name: PackageName,
  url: string,
  load: () => Promise<Namespace>,
): Promise<Namespace> {
  const taken = new Set<string>();
  const note = (each: string) => taken.add(each);
  process.on(TAKEN, note);
  const module = await load();
  process.off(TAKEN, note);
  if (!taken.has(url)) throw new Refusal(messages.notTaken(name, NEEDS[name]));
  return module;
}

/**
 * Refuses a replaced package that passes on an export of the original of what it needs, where that
 * has a replacement. It may well import neither, so no more can be asked of it.
 */
export function expectNoOriginal(
  name: PackageName,
  own: Namespace,
  original: Namespace = {},
  replacement: Namespace = {},
): void {
  const isStale = ([key, value]: [string, unknown]) =>
    typeof value === 'function' && own[key] === value && replacement[key] !== value;
  if (Object.entries(original).some(isStale)) {
    throw new Refusal(messages.notTaken(name, NEEDS[name]));
  }
}
