import type { AliasMarker, Definition, EnumBase, KindTypes } from '@pyenum/enum-core';
import type { Label } from '@pyenum/internal/labels';
import type { StatusCode } from '../status/codes.ts';
import type { EntriesOf, Found, OpenEnum } from './open.ts';

/**
 * The statuses that a program adds, each name with its code. Augment it beside the `extendEnum`
 * call, and `HTTPStatus.NAME` compiles in every file.
 *
 * @example
 * declare module '@pyenum/http-status' {
 *   interface HTTPStatusExtensions { SERVICE_TIMEOUT: 573 }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add to it
export interface HTTPStatusExtensions {}

/**
 * What a status has beyond its name and its value.
 *
 * @example
 * const explain = (status: StatusDetails) => `${status.phrase}: ${status.description}`;
 */
export interface StatusDetails {
  /** Its text in a status line, such as `'Not Found'`. */
  readonly phrase: string;
  /** What it means, or `''` if it was added without a description. */
  readonly description: string;
  /** Whether its code is from 100 to 199. */
  readonly isInformational: boolean;
  /** Whether its code is from 200 to 299. */
  readonly isSuccess: boolean;
  /** Whether its code is from 300 to 399. */
  readonly isRedirection: boolean;
  /** Whether its code is from 400 to 499. */
  readonly isClientError: boolean;
  /** Whether its code is from 500 to 599. */
  readonly isServerError: boolean;
  /** Whether a response with it may have content: all but 1xx, 204, 205 and 304. */
  readonly allowsBody: boolean;
}

/**
 * The look-ups that an enum of statuses has beyond those of every enum.
 *
 * @example
 * const classify = (type: StatusStatics<HTTPStatus>) => type.nearest(499);
 */
export interface StatusStatics<Status> {
  /**
   * The member with this code, or else the first of its class: `nearest(499)` is `BAD_REQUEST`.
   * An unknown code past 599 gives 500. What is not a code of three digits is a `ValueError`.
   */
  nearest(code: number): Status;
  /** The member with this phrase, however it is cased or spaced, or a `ValueError`. */
  fromPhrase(text: string): Status;
}

/**
 * How an enum of statuses is typed.
 *
 * @example
 * type Entry = StatusTypes['args'];
 */
export interface StatusTypes extends KindTypes {
  readonly typed: true;
  readonly isValue: true;
  readonly accepts: number;
  readonly value: number;
  readonly converted: number;
  readonly args: [code: number, phrase: string, description?: string];
  readonly type: StatusType<
    this['name'],
    EntriesOf<Label<[this['name']], this['body']>>,
    this['base'],
    this['given']
  >;
}

/** The older names, each with the member that it is an alias of. */
type Aliases = {
  REQUEST_ENTITY_TOO_LARGE: 'CONTENT_TOO_LARGE';
  REQUEST_URI_TOO_LONG: 'URI_TOO_LONG';
  REQUESTED_RANGE_NOT_SATISFIABLE: 'RANGE_NOT_SATISFIABLE';
  UNPROCESSABLE_ENTITY: 'UNPROCESSABLE_CONTENT';
};

/** The entries that `HTTPStatus` starts with, as far as they bear on its type. */
export type StandardStatuses = {
  readonly [Name in keyof typeof StatusCode]: Name extends keyof Aliases
    ? AliasMarker<readonly [Aliases[Name]]>
    : (typeof StatusCode)[Name];
};

type Assembled<
  Name,
  Body,
  Base,
  Options,
  Any = Found<Name, Body, Base, Options, number, StatusDetails>,
> = OpenEnum<Name, Body, Base, Options, StatusDetails, Any, StatusStatics<Any>>;

/**
 * An enum of statuses, by its name and its entries.
 *
 * @example
 * type Timeout = StatusType<'AppStatus', { readonly TIMEOUT: 573 }>['TIMEOUT'];
 */
export type StatusType<
  Name,
  Body,
  Base = EnumBase<StatusTypes>,
  Options = Record<never, never>,
> = (Body extends unknown ? Assembled<Name, Body, Base, Options> : never) &
  Definition<Name, Body & object, Base, Options>;
