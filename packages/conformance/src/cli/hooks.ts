// Node's resolve hook. Before Node 22.15 this module runs in a thread of its own.
import type { ResolveFnOutput, ResolveHookContext } from 'node:module';

/** Where imports of a name go: always, or only when Node finds no such package. */
export interface Route {
  readonly specifier: string;
  readonly url: string;
  readonly always: boolean;
}

type Context = Partial<ResolveHookContext>;
type Next<Output> = (specifier: string, context: Context) => Output;

/** Starts a specifier that carries the file to resolve from, which Node has no stable way to take. */
export const RESOLVE_FROM = 'pyenum-resolve:';

export const routes = new Map<string, Route>();

/** Node calls this with the `data` of each `register`. */
export function initialize(route?: Route): void {
  if (route) routes.set(route.specifier, route);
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
  const routed = () => ({ url: route.url, shortCircuit: true });
  if (route.always) return routed();
  try {
    const output = next(specifier, context);
    return output instanceof Promise ? output.catch(routed) : output;
  } catch {
    return routed();
  }
}
