import { PARTS } from '@pyenum/internal/brands';
import { isObject } from '@pyenum/internal/objects';
import { owns } from '../../lookup/by-value.ts';
import { isMember } from '../../member/guards.ts';
import { hide } from '../../member/hide-properties.ts';
import { badArgument, notValid } from '../../messages.ts';
import type { Registry } from '../../registry/registry.ts';
import type { AnyMember } from '../../types/member.ts';
import { unknownOperand } from '../messages.ts';
import { bitsIn, isUnknownTo } from './scope.ts';

/**
 * The prototype of a flag that has unknown bits. The flag's own operations would refuse or drop
 * them; these keep them, so that a value can be read, changed and sent back.
 */
export function unknownFlagPrototype(
  registry: Registry,
  get: (bits: bigint) => AnyMember | undefined,
): object {
  const { name, type, kind, listed } = registry;
  const bitsOf = (operand: unknown): bigint => {
    const isInteger = typeof operand === 'bigint' || Number.isSafeInteger(operand);
    if (kind.isValue && isInteger) return BigInt(operand as number);
    const isFlag = owns(type, operand) || isUnknownTo(registry, operand);
    if (isFlag && operand.value !== null) return bitsIn([operand]);
    throw badArgument(`a ${name} with unknown bits`, `a ${name} as its operand`, operand);
  };
  const operandIn = ([first, ...more]: unknown[]): bigint => {
    // As a callback, a method is also handed an index and a list. A second operand is a mistake.
    const isCallback = more[0] === first || (isObject(more[1]) && !more.some(isMember));
    if (more.length && !isCallback) throw badArgument(`a ${name}`, 'one operand', [first, ...more]);
    return bitsOf(first);
  };
  const flagFor = (bits: bigint): AnyMember => {
    const flag = get(bits);
    if (!flag) throw notValid(name, bits);
    return flag;
  };
  const operation = (apply: (left: bigint, right: bigint) => bigint) =>
    function (this: AnyMember, ...args: unknown[]): AnyMember {
      return flagFor(apply(bitsOf(this), operandIn(args)));
    };
  const singles = (flag: object): AnyMember[] =>
    [...listed].filter((single) => bitsOf(single) & bitsOf(flag));

  return hide(Object.create(type.prototype), {
    // The flag's own operations read one of these of their operand: `_cell_` in enum-flags 1.0.
    get _space_() {
      throw unknownOperand(this);
    },
    get _cell_() {
      throw unknownOperand(this);
    },
    or: operation((left, right) => left | right),
    and: operation((left, right) => left & right),
    xor: operation((left, right) => left ^ right),
    without: operation((left, right) => left & ~right),
    not() {
      return flagFor(bitsIn(listed) & ~bitsOf(this));
    },
    has(...args: unknown[]) {
      return !(operandIn(args) & ~bitsOf(this));
    },
    hasAny(...args: unknown[]) {
      return !!(operandIn(args) & bitsOf(this));
    },
    get size() {
      return bitsOf(this).toString(2).replaceAll('0', '').length;
    },
    [Symbol.iterator]() {
      return singles(this).values();
    },
    get [PARTS](): unknown[] {
      const rest = bitsOf(this) & ~bitsIn(listed);
      return [...singles(this).map((single) => single.name), ...(rest ? [rest] : [])];
    },
  });
}
