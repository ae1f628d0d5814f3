import { defineKind, type EnumBase } from '@pyenum/enum-core';
import { allocate } from './combinations/allocate.ts';
import { flagHooks } from './definition/hooks.ts';
import { createMemberClass } from './member/flag-class.ts';
import type { FlagTypes, IntFlagTypes } from './types/flag.ts';
import type { AnyFlag } from './types/member.ts';

const Shared = /* @__PURE__ */ createMemberClass();

/**
 * Defines a set of bit flags. Members combine with `or`, `and`, `xor` and `not`, and each
 * combination is one object, exact at any width.
 *
 * @example
 * const Perm = Flag('Perm', { R: auto(), W: auto(), X: auto(), RW: aliasOf('R', 'W') });
 * Perm.R.or(Perm.W) === Perm.RW; // true
 */
export const Flag: EnumBase<FlagTypes, AnyFlag> = /* @__PURE__ */ defineKind(Shared, {
  name: 'Flag',
  noun: 'flag',
  options: ['boundary', 'bigint'],
  typed: true,
  sharedClass: Shared,
  hooks: flagHooks,
  // The kinds of enum-core have this hook too, but it is not part of the public type.
  ...{ allocate },
});

/**
 * A `Flag` that works with plain integers: a member equals its value and prints as it, an integer
 * can be an operand, and unknown bits are kept.
 *
 * @example
 * const Mode = IntFlag('Mode', { R: 4, W: 2, X: 1 });
 * Mode.R.or(8); // <Mode.R|8: 12>
 */
export const IntFlag: EnumBase<IntFlagTypes, AnyFlag> = /* @__PURE__ */ defineKind(
  class IntFlag extends Flag {
    static readonly boundary = 'keep';
  },
  {
    name: 'IntFlag',
    isValue: true,
    printsValue: true,
    sharedClass: Shared,
  },
);
