import { clip } from '../../../internal/clip.ts';

// Format specifications. All but `pastFormatLimit` are CPython's words.

export const specNotText = (type: string) => `format() argument 2 must be str, not ${type}`;
export const resultNotText = (type: string) => `__format__ must return a str, not ${type}`;
export const unsupportedSpec = (type: string) =>
  `unsupported format string passed to ${type}.__format__`;
export const invalidSpec = (spec: string, type: string) =>
  `Invalid format specifier '${clip(spec)}' for object of type '${type}'`;
export const unknownCode = (code: string, type: string) =>
  `Unknown format code '${printable(code)}' for object of type '${type}'`;
export const cannotGroup = (separator: string, code: string) =>
  `Cannot specify '${separator}' with '${printable(code)}'.`;
export const notForStrings = (what: string) => `${what} not allowed in string format specifier`;
export const notForIntegers = (what: string) => `${what} not allowed in integer format specifier`;
export const notForCharacters = (what: string) =>
  `${what} not allowed with integer format specifier 'c'`;
export const pastFormatLimit = (what: string) =>
  `the ${what} in a format specifier is past the limit of 1,000,000`;
export const BOTH_SEPARATORS = "Cannot specify both ',' and '_'.";
export const MISSING_PRECISION = 'Format specifier missing precision';
export const NOT_A_CHARACTER = '%c arg not in range(0x110000)';
export const TOO_LARGE_FOR_FLOAT = 'int too large to convert to float';
export const ZERO_COERCION = 'Negative zero coercion (z)';
export const ALTERNATE_FORM = 'Alternate form (#)';

function printable(character: string): string {
  const code = character.codePointAt(0) as number;
  return code > 32 && code < 128 ? character : `\\x${code.toString(16)}`;
}
