import type { Definition, EnumBase, StrTypes } from '@pyenum/enum-core';
import type { Label } from '@pyenum/internal/labels';
import type { EntriesOf, Found, OpenEnum } from './open.ts';

/**
 * The methods that a program adds, each name with its value. Augment it beside the `extendEnum`
 * call, and `HTTPMethod.NAME` compiles in every file.
 *
 * @example
 * declare module '@pyenum/http-status' {
 *   interface HTTPMethodExtensions { QUERY: 'QUERY' }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add to it
export interface HTTPMethodExtensions {}

/**
 * What a method has beyond its name and its value.
 *
 * @example
 * const mayRetry = (method: MethodDetails) => method.isIdempotent;
 */
export interface MethodDetails {
  /** What it does. */
  readonly description: string;
  /** Whether it only reads. */
  readonly isSafe: boolean;
  /** Whether a repeated request has the effect of a single one. */
  readonly isIdempotent: boolean;
}

/** The last argument of an entry. A method is neither unless it says so, and a safe one is both. */
export type MethodTraits = {
  readonly isSafe?: boolean | undefined;
  readonly isIdempotent?: boolean | undefined;
};

/**
 * How an enum of methods is typed.
 *
 * @example
 * type Entry = MethodTypes['args'];
 */
export interface MethodTypes extends StrTypes {
  readonly args: [value: string, description: string, traits?: MethodTraits];
  readonly type: MethodType<
    this['name'],
    EntriesOf<Label<[this['name']], this['body']>>,
    this['base'],
    this['given']
  >;
}

type StandardName =
  'CONNECT' | 'DELETE' | 'GET' | 'HEAD' | 'OPTIONS' | 'PATCH' | 'POST' | 'PUT' | 'TRACE';

/** The entries that `HTTPMethod` starts with, as far as they bear on its type. */
export type StandardMethods = { readonly [Name in StandardName]: Name };

type Assembled<
  Name,
  Body,
  Base,
  Options,
  Any = Found<Name, Body, Base, Options, string, MethodDetails>,
> = OpenEnum<Name, Body, Base, Options, MethodDetails, Any, unknown>;

/**
 * An enum of methods, by its name and its entries.
 *
 * @example
 * type Purge = MethodType<'CacheMethod', { readonly PURGE: 'PURGE' }>['PURGE'];
 */
export type MethodType<
  Name,
  Body,
  Base = EnumBase<MethodTypes>,
  Options = Record<never, never>,
> = (Body extends unknown ? Assembled<Name, Body, Base, Options> : never) &
  Definition<Name, Body & object, Base, Options>;
