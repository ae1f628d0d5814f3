import { isMember } from '../member/guards.ts';
import * as fail from '../messages.ts';

const PREFIXES: Record<string, number> = { b: 2, o: 8, x: 16 };

/** The value of `owner.name` as an integer. Text is read as by Python's `int(text, base)`. */
export function toInteger(args: readonly unknown[], owner: string, name: string): number | bigint {
  const value = isMember(args[0]) ? args[0].valueOf() : args[0];
  if (typeof value === 'bigint') return value;
  // Adding zero turns -0 into 0.
  if (Number.isInteger(value)) return (value as number) + 0;
  if (typeof value !== 'string') throw fail.wrongType(owner, name, 'an integer', args[0]);
  const integer = readInteger(value, typeof args[1] === 'number' ? args[1] : 10);
  if (!Number.isSafeInteger(integer)) throw fail.unsafeLiteral(owner, name, value);
  return integer;
}

function readInteger(text: string, base: number): number {
  if (!Number.isInteger(base) || (base !== 0 && (base < 2 || base > 36))) throw fail.badBase();
  const [, sign, body = ''] = /^([+-]?)(\w+)$/.exec(text.trim().toLowerCase()) ?? [];
  const named = body[0] === '0' ? PREFIXES[body[1] as string] : undefined;
  const prefixed = named !== undefined && (base === 0 || base === named);
  const radix = prefixed ? named : base || 10;
  const groups = (prefixed ? body.replace(/^.._?/, '') : body).split('_');
  const digits = groups.join('');
  const wellFormed =
    !groups.includes('') &&
    [...digits].every((digit) => Number.parseInt(digit, 36) < radix) &&
    // With base 0, Python takes a leading zero for an old octal literal and refuses it.
    !(base === 0 && !prefixed && /^0+[1-9]/.test(digits));
  if (!wellFormed) throw fail.badLiteral(text, base);
  return Number.parseInt(sign + digits, radix) + 0;
}
