import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { initialize, RESOLVE_FROM, type Route, resolve, routes } from './hooks.ts';

// Neither is in Node 20's declarations.
const loader = Module as unknown as {
  registerHooks?(hooks: { resolve: typeof resolve }): void;
  _resolveFilename(specifier: string, ...rest: unknown[]): string;
};

const HOOKS = new URL('./hooks.js', import.meta.url);

/** Takes part in module resolution, for `import` and `require` alike. Call it once. */
export function installResolver(): void {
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
    const request = encodeURIComponent(JSON.stringify([specifier, parent]));
    return import.meta.resolve(RESOLVE_FROM + request);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A package whose `main` is missing has the same code, but is named by its path.
    const isAbsent = code === 'ERR_MODULE_NOT_FOUND' && !/package '([A-Z]:|\/)/.test(message);
    if (isAbsent || code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return undefined;
    throw error;
  }
}

// The older hooks do not see `require`.
function routeRequire(): void {
  const original = loader._resolveFilename;
  loader._resolveFilename = function (specifier, ...rest) {
    const route = routes.get(specifier);
    if (route?.always) return fileURLToPath(route.url);
    try {
      return original.call(this, specifier, ...rest);
    } catch (error) {
      if (route) return fileURLToPath(route.url);
      throw error;
    }
  };
}
