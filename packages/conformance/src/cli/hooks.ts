// Node's resolve hook. Before Node 22.15 this module runs in a thread of its own.
import type { ResolveFnOutput, ResolveHookContext } from 'node:module';

/** Where imports of a name go: always, or only when Node finds no such package. */
export interface Route {
  readonly specifier: string;
  readonly url: string;
  readonly always: boolean;
  /** The text of a module that `import` gets in place of `url`. It runs once for each importer. */
  readonly source?: string;
}

type Context = Partial<ResolveHookContext>;
type Next<Output> = (specifier: string, context: Context) => Output;

/** Starts a specifier that carries the file to resolve from, which Node has no stable way to take. */
export const RESOLVE_FROM = 'pyenum-resolve:';

/** The event of `process` that says, with its URL, that a route's module was given to an importer. */
export const TAKEN = 'pyenum-taken';

export const routes = new Map<string, Route>();

/** Node calls this with the `data` of each `register`. */
export function initialize(route?: Route): void {
  if (route) routes.set(route.specifier, route);
}

/** The URL of a module with this text. */
export function moduleUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

/** The hook, for both of Node's interfaces: `next` returns a promise in the older one. */
export function resolve(
  specifier: string,
  context: Context,
  next: Next<ResolveFnOutput | Promise<ResolveFnOutput>>,
): ResolveFnOutput | Promise<ResolveFnOutput> {
  if (specifier.startsWith(RESOLVE_FROM)) {
    const [name, parentURL] = JSON.parse(decodeURIComponent(specifier.slice(RESOLVE_FROM.length)));
    return next(name, { ...context, parentURL });
  }
  const route = routes.get(specifier);
  if (!route) return next(specifier, context);
  const routed = () => ({ url: destination(route, context), shortCircuit: true });
  if (route.always) return routed();
  try {
    const output = next(specifier, context);
    return output instanceof Promise ? output.catch(routed) : output;
  } catch {
    return routed();
  }
}

/** Where a route leads an importer. A `require` is always resolved in the main thread. */
export function destination(route: Route, { conditions = [], parentURL }: Context = {}): string {
  const { url, source } = route;
  if (!source) return url;
  if ([...conditions].includes('import')) return moduleUrl(`${source}\n// ${parentURL}`);
  (process as NodeJS.EventEmitter).emit(TAKEN, url);
  return url;
}
