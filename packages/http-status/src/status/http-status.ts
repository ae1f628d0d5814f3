import { aliasOf, defineKind, type MemberOf } from '@pyenum/enum-core';
import type { HTTPStatusExtensions, StandardStatuses, StatusType } from '../types/status.ts';
import { StatusCode } from './codes.ts';
import { DESCRIPTIONS } from './descriptions.ts';
import { statusHooks } from './hooks.ts';
import { Status } from './member.ts';
import { standardPhrase } from './phrases.ts';

function defineStatuses(): unknown {
  const entries = Object.entries(StatusCode).map(([name, code], index, all) => {
    // An alias follows its member in the table.
    const before = all[index - 1];
    if (before?.[1] === code) return [name, aliasOf(before[0])];
    return [name, [code, standardPhrase(name, code), DESCRIPTIONS[code]]];
  });
  const define: (name: string, source: object) => unknown = defineKind(Status, {
    hooks: statusHooks,
  });
  return define('HTTPStatus', entries);
}

/**
 * The HTTP status codes with their phrases: an `IntEnum` that takes your own codes too.
 *
 * @example
 * HTTPStatus(404).phrase; // 'Not Found'
 * extendEnum(HTTPStatus, 'SERVICE_TIMEOUT', 573, 'Service Timeout');
 */
export const HTTPStatus = /* @__PURE__ */ defineStatuses() as StatusType<
  'HTTPStatus',
  StandardStatuses & HTTPStatusExtensions
>;

/**
 * Any member of `HTTPStatus`, standard or added.
 *
 * @example
 * const failed = (status: HTTPStatus) => status.isServerError;
 */
export type HTTPStatus = MemberOf<typeof HTTPStatus>;
