import { isIntegerText } from '@pyenum/internal/numerals';
import { isMember } from '../../member/guards.ts';
import type { Registry } from '../../registry/registry.ts';
import type { AnyMember } from '../../types/member.ts';
import { openFlagParser } from './parse-open-flag.ts';
import { bitsIn, builtIns, isUnknownTo, type Opening } from './scope.ts';
import { unknownFlagPrototype } from './unknown-flag.ts';

type Make = (value: unknown) => AnyMember;

/** The widest value that a flag can have. */
const MAX_WIDTH = 65_536n;

/** Opens a flag: a value that its boundary would refuse, trim or eject keeps all of its bits. */
export function openFlag(registry: Registry, create: Make, pool: (make: Make) => Make): Opening {
  const { type, byValue } = registry;
  const whole = builtIns(type);
  const isBigint = (): boolean => typeof whole.all.value === 'bigint';

  const get = (given: unknown): AnyMember | undefined => {
    const value = isUnknownTo(registry, given) ? given.value : given;
    const found = whole.get(value);
    const known = isMember(found) ? found : undefined;
    const isExact = typeof value === 'bigint' || Number.isSafeInteger(value);
    if (!isExact || (value as number) < 0 || known?.value === value) return known;
    const bits = BigInt(value as number);
    // What a value alias or the `missing` hook gave stands. What `CONFORM` left of it does not.
    const isTrimmed = known && bitsIn([known]) !== bits && whole.has(value) && !byValue.get(value);
    if (known && !isTrimmed) return known;
    if (isBigint()) return bits >> MAX_WIDTH ? undefined : intern(bits);
    return Number.isSafeInteger(Number(bits)) ? intern(Number(bits)) : undefined;
  };
  const prototype = unknownFlagPrototype(registry, get);
  const intern = pool((value) => Object.setPrototypeOf(create(value), prototype));

  return {
    get,
    parse: openFlagParser(registry, get),
    fromJson(input) {
      const value = isIntegerText(input) && isBigint() ? BigInt(input) : input;
      // In JSON, a negative number is no way to say "every bit".
      const isBits =
        (typeof value === 'bigint' || Number.isSafeInteger(value)) && (value as number) >= 0;
      return isBits || isUnknownTo(registry, value) ? get(value) : undefined;
    },
    schemas(side) {
      const integer = { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER };
      const text = { type: 'string', pattern: '^(0|[1-9][0-9]*)$' };
      if (!isBigint()) return [integer];
      return side === 'input' ? [text, integer] : [text];
    },
  };
}
