import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { destination, initialize, RESOLVE_FROM, type Route, resolve, routes } from './hooks.ts';
import { messages, Refusal } from './messages.ts';

// Neither is in Node 20's declarations.
const loader = Module as unknown as {
  registerHooks?(hooks: { resolve: typeof resolve }): void;
  _resolveFilename(specifier: string, ...rest: unknown[]): string;
};

const HOOKS = new URL('./hooks.js', import.meta.url);
const NOT_EXPORTED = 'ERR_PACKAGE_PATH_NOT_EXPORTED';
// Plug'n'Play gives `require`'s code to an import too.
const NOT_FOUND = ['ERR_MODULE_NOT_FOUND', 'MODULE_NOT_FOUND'];

/** Takes part in module resolution, for `import` and `require` alike. Call it once. */
export function installResolver(): void {
  // Both have Node's functions for hooks, but do not ask the hooks about every import.
  const other = ['Bun', 'Deno'].find((runtime) => runtime in globalThis);
  if (other) throw new Refusal(messages.needsNode(other));
  if (loader.registerHooks) loader.registerHooks({ resolve });
  else {
    Module.register(HOOKS);
    routeRequire();
  }
}

/** Sends the imports of a name that are yet to happen to the route's file. */
export function addRoute(route: Route): void {
  initialize(route);
  if (!loader.registerHooks) Module.register(HOOKS, { data: route });
}

/** The URL that an import in the file `parent` would load, if there is such a package and entry. */
export function resolveFrom(specifier: string, parent: string): string | undefined {
  try {
    return resolveOrThrow(specifier, parent);
  } catch (error) {
    if (codeOf(error) === NOT_EXPORTED || !hasPackage(specifier, parent)) return undefined;
    throw error;
  }
}

// A package whose `main` is missing is not found either, but its manifest is.
function hasPackage(specifier: string, parent: string): boolean {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  try {
    return !!resolveOrThrow(`${name}/package.json`, parent);
  } catch (error) {
    return !NOT_FOUND.includes(codeOf(error));
  }
}

function resolveOrThrow(specifier: string, parent: string): string {
  const request = encodeURIComponent(JSON.stringify([specifier, parent]));
  return import.meta.resolve(RESOLVE_FROM + request);
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

// The older hooks do not see `require`.
function routeRequire(): void {
  const original = loader._resolveFilename;
  loader._resolveFilename = function (specifier, ...rest) {
    const route = routes.get(specifier);
    if (route?.always) return fileURLToPath(destination(route));
    try {
      return original.call(this, specifier, ...rest);
    } catch (error) {
      if (route) return fileURLToPath(route.url);
      throw error;
    }
  };
}
