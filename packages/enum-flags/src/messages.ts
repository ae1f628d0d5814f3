// Every error of this package. Where CPython has the same error, the text is CPython's.
import { type KindContext, repr, ValueError } from '@pyenum/enum-core';
import { clip } from '@pyenum/internal/clip';
import { explain, type Refusal, refused } from '@pyenum/internal/text/refusal';
import type { Subject } from '@pyenum/internal/text/table';
import { typeName } from '@pyenum/internal/type-name';
import { bitLength, isOneBit, toBinary } from './integers/arithmetic.ts';

const quote = (value: unknown): string => clip(repr(value));

export const badOption = (owner: string, key: string, wanted: string, given: unknown): Error =>
  new TypeError(`${owner}: ${key} must be ${wanted}, not ${quote(given)}`);

export const notAnInteger = (owner: string, given: unknown): Error =>
  Number.isInteger(given)
    ? unsafe(owner, given)
    : new TypeError(`${owner} needs an integer, not ${quote(given)}`);

export const unsafe = (owner: string, value: unknown): Error =>
  new ValueError(
    `${owner}: ${quote(value)} is not a safe integer, so bits may be lost; write it as a bigint, with { bigint: true }`,
  );

export const needsBigint = (owner: string, value: bigint): Error =>
  new ValueError(
    `${owner}: ${quote(value)} needs more than the 53 bits of a number; define the flag with { bigint: true }`,
  );

export const tooWide = (owner: string): Error =>
  refused(new ValueError(`${owner}: the value is past the limit of 65,536 bits`));

export const overflow = (owner: string, value: number): Error =>
  new ValueError(
    `${owner} is ${value}, as a shift into bit 31 is negative in JavaScript; write 2 ** 31 for 1 << 31, or ${value >>> 0} here`,
  );

export const invalidFlagValue = (value: unknown): Error =>
  new TypeError(`invalid flag value ${quote(value)}`);

export const invalidValue = ({ type }: KindContext, value: bigint, mask: bigint): Error => {
  const width = Math.max(bitLength(value), bitLength(mask));
  const [given, allowed] = [value, mask].map((bits) => clip(toBinary(bits, width)));
  return new ValueError(
    `${repr(type)} invalid value ${quote(value)}\n    given ${given}\n  allowed ${allowed}`,
  );
};

export const noMembersWith = ({ type }: KindContext, bits: unknown): Error =>
  new ValueError(`${repr(type)}: no members with value ${quote(bits)}`);

export const badOperand = (symbol: string, self: unknown, operand: unknown): Error => {
  const [op, left, right] = symbol === 'in' ? ["'in'", operand, self] : [symbol, self, operand];
  return new TypeError(
    `unsupported operand type(s) for ${op}: '${typeName(left)}' and '${typeName(right)}'`,
  );
};

export const cannotCombine = (member: unknown, symbol: string): Error =>
  new TypeError(`'${member}' cannot be combined with other flags with ${symbol}`);

export const cannotInvert = (member: unknown): Error =>
  new TypeError(`'${member}' cannot be inverted`);

export const refusedText = (subject: Subject, refusal: Refusal): Error =>
  refused(new ValueError(explain(subject, refusal)));

export const notPositive = (value: unknown): Error =>
  new ValueError(`${quote(value)} is not a positive integer`);

export const missingValues = (owner: string, values: bigint[]): Error =>
  new ValueError(`invalid flag ${repr(owner)}: missing values ${values.join(', ')}`.slice(0, 256));

export const unnamedBits = (owner: string, names: string[], bits: bigint): Error => {
  const last = names.pop();
  const who = names.length ? `aliases ${names.join(', ')} and ${last} are` : `alias ${last} is`;
  const what = `${isOneBit(bits) ? 'value' : 'combined values of'} ${clip(`0x${bits.toString(16)}`)}`;
  return new ValueError(
    `invalid Flag ${repr(owner)}: ${who} missing ${what} [use enum.show_flag_values(value) for details]`,
  );
};

export const severalOperands = (owner: string, extra: unknown): Error =>
  new TypeError(`${owner}: ${quote(extra)} is one operand too many; join the operands with or`);
