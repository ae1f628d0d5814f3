import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { layOut, pad } from './layout.ts';
import type { Spec } from './spec.ts';

const BASES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16 };

/** Writes an integer as one of the types `b`, `c`, `d`, `n`, `o`, `x` and `X`. */
export function formatInteger(value: bigint, spec: Spec): string {
  const refused =
    (spec.precision !== undefined && 'Precision') || (spec.coerceZero && messages.ZERO_COERCION);
  if (refused) throw new ValueError(messages.notForIntegers(refused));
  if (spec.type === 'c') return formatCharacter(value, spec);
  const base = BASES[spec.type];
  const negative = value < 0n;
  const digits = (negative ? -value : value).toString(base);
  const whole = spec.type === 'X' ? digits.toUpperCase() : digits;
  const prefix = base && spec.alternate ? `0${spec.type}` : '';
  return layOut({ negative, prefix, whole }, spec, base ? 4 : 3);
}

function formatCharacter(code: bigint, spec: Spec): string {
  const refused = (spec.sign && 'Sign') || (spec.alternate && messages.ALTERNATE_FORM);
  if (refused) throw new ValueError(messages.notForCharacters(refused));
  if (code < 0n || code > 0x10ffffn) throw new ValueError(messages.NOT_A_CHARACTER);
  return pad(String.fromCodePoint(Number(code)), spec);
}
