import type { Definition, Operation, Outcome } from './scenario.ts';

/** A step with two outcomes. One without an operation is the definition. */
export interface Mismatch {
  definition: Definition;
  operation: Operation | undefined;
  here: Outcome;
  python: Outcome;
}

/** Whether CPython's outcome becomes ours when its text is rewritten. */
const sameAfter = ({ here, python }: Mismatch, rewrite: (text: string) => string): boolean =>
  rewrite(JSON.stringify(python)) === JSON.stringify(here);

const isCheck = ({ operation }: Mismatch, check: string): boolean =>
  JSON.stringify(operation) === JSON.stringify(['verify', { text: check }]);

const holdsWideInteger = (data: unknown): boolean =>
  [...JSON.stringify(data).matchAll(/"int":"(-?\d+)"/g)].some(([, n]) => !Number.isSafeInteger(+n));

const OUTGROWN = /^ValueError: E(?:\.\S+)?: (-?\d+) needs more than the 53 bits of a number;/;
const SHIFTED = /^ValueError: E\.\S+ is (-\d+), as a shift into bit 31 is negative in JavaScript;/;

/**
 * Rows of docs/reference/differences.md that change wording or refuse something, by subject, each with the
 * mismatches that it covers. Those that change a result are in amendments.py.
 */
export const ALLOWED: Record<string, (mismatch: Mismatch) => boolean> = {
  'Values in a `repr`': (mismatch) =>
    sameAfter(mismatch, (text) => text.replaceAll('None', 'null').replaceAll('(1, 2)', '[1, 2]')),

  'The text of an error in a value enum': (mismatch) =>
    !!mismatch.definition.asValues &&
    sameAfter(
      {
        ...mismatch,
        here: JSON.parse(JSON.stringify(mismatch.here).replace(/E\.\S+ must be/, 'must be')),
      },
      (text) =>
        text
          .replace('(1, 2)', '[object Array]')
          .replace(`\\"it's\\"`, "'it's'")
          .replace(/(-?\d+) is not a string/, 'must be a string, not $1'),
    ),

  'An array as an operand': (mismatch) =>
    /^TypeError: unsupported operand/.test(mismatch.here.error ?? '') &&
    sameAfter(mismatch, (text) => text.replace("'tuple'", "'Array'")),

  'Unnamed bits in a `globalEnum` repr': (mismatch) =>
    sameAfter(mismatch, (text) => text.replace(/\|paint\.(\d+)"/g, '|$1"')),

  'More than 53 bits': ({ definition: { kind, boundary, bigint }, operation, here, python }) => {
    const refused = OUTGROWN.exec(here.error ?? '')?.[1];
    if (bigint || !refused || Number.isSafeInteger(+refused)) return false;
    // CPython goes on to check the order, which may be wrong too.
    if (!operation) return holdsWideInteger(python) || /_order_/.test(python.error ?? '');
    const keepsBits = boundary ? ['keep', 'eject'].includes(boundary) : kind === 'IntFlag';
    return keepsBits && holdsWideInteger([operation, python]);
  },

  '`1 << 31`': ({ operation, here, python }) => {
    const refused = BigInt(SHIFTED.exec(here.error ?? '')?.[1] ?? 0);
    if (operation || refused > -(2 ** 16) || refused < -(2 ** 31)) return false;
    if (python.error) return /_order_/.test(python.error);
    const values = [...JSON.stringify(python).matchAll(/"value":\{"int":"(\d+)"/g)];
    const mask = values.reduce((bits, [, value]) => bits | BigInt(value), 0n);
    return refused === -(2n ** 31n) || (~refused & ~mask) !== 0n || (refused & mask) === 0n;
  },

  '`NAMED_FLAGS` on an enum that is no flag': (mismatch) =>
    isCheck(mismatch, 'NAMED_FLAGS') &&
    !mismatch.definition.kind.endsWith('Flag') &&
    mismatch.here.result === true &&
    /^(TypeError: |ValueError: invalid Flag 'E')/.test(mismatch.python.error ?? ''),

  '`CONTINUOUS` on values that are not integers': (mismatch) =>
    isCheck(mismatch, 'CONTINUOUS') &&
    ['Enum', 'StrEnum'].includes(mismatch.definition.kind) &&
    /^TypeError: .* must be an integer for CONTINUOUS, not (?!-?\d+$)/.test(
      mismatch.here.error ?? '',
    ),
};
