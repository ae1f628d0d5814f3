import { defineKind, type MemberOf } from '@pyenum/enum-core';
import type { HTTPMethodExtensions, MethodType, StandardMethods } from '../types/method.ts';
import { methodHooks } from './hooks.ts';
import { Method } from './member.ts';

function defineMethods(): unknown {
  const safe = { isSafe: true };
  const idempotent = { isIdempotent: true };
  const define: (name: string, source: object) => unknown = defineKind(Method, {
    hooks: methodHooks,
  });
  return define('HTTPMethod', {
    CONNECT: ['CONNECT', 'Opens a tunnel to another host'],
    DELETE: ['DELETE', 'Deletes the resource', idempotent],
    GET: ['GET', 'Reads the resource', safe],
    HEAD: ['HEAD', 'Reads the headers of the resource, without its content', safe],
    OPTIONS: ['OPTIONS', 'Asks what the resource supports', safe],
    PATCH: ['PATCH', 'Changes a part of the resource'],
    POST: ['POST', 'Sends content for the resource to act on'],
    PUT: ['PUT', 'Creates or overwrites the resource with the content', idempotent],
    TRACE: ['TRACE', 'Asks the server to echo the request', safe],
  });
}

/**
 * The HTTP methods: a `StrEnum` that takes your own methods too.
 *
 * @example
 * HTTPMethod('PUT').isIdempotent; // true
 * extendEnum(HTTPMethod, 'QUERY', 'QUERY', 'Searches the resource', { isSafe: true });
 */
export const HTTPMethod = /* @__PURE__ */ defineMethods() as MethodType<
  'HTTPMethod',
  StandardMethods & HTTPMethodExtensions
>;

/**
 * Any member of `HTTPMethod`, standard or added.
 *
 * @example
 * const mayRetry = (method: HTTPMethod) => method.isIdempotent;
 */
export type HTTPMethod = MemberOf<typeof HTTPMethod>;
