import { clip } from '@pyenum/internal/clip';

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

// Making a codec.

export const typesNotObject = (given: string) =>
  `createCodec takes an object of types, such as { Color, Point }, not ${given}`;
export const notAType = (key: string, given: string) =>
  `cannot register ${key}: ${given} is not an enum or a named tuple type`;
export const optionsNotObject = (given: string) =>
  `createCodec takes its options as an object, such as { by: 'name' }, not ${given}`;
export const unknownOption = (key: string) => `createCodec has no option ${key}, only 'by'`;
export const unknownBy = (given: string) => `by must be 'value' or 'name', not ${given}`;

// Why a value cannot be written or read. Each follows the path to the value.

export const cannot = (verb: string, path: string, reason: string) =>
  `cannot ${verb} ${clip(path)}: ${reason}`;
export const unregistered = (type: string) =>
  `the type ${type} is not registered; add it to those given to createCodec`;
export const unknownMember = (value: string, type: string) =>
  `${type} has no member with the value ${value}; register openEnum(${type}) to store one`;
export const unsupported = (type: string) =>
  `a value of type '${clip(type)}' cannot be stored; convert it to plain data`;
export const lostProperty = (key: string) => `its property ${key} would be lost`;
export const notOwnMember = (type: string) => `it is a copy of a member of ${type}, not the member`;
export const tupleChanges = (type: string) => `${type}.make does not rebuild it from its items`;
export const STORE_BY_NAME = " (or store members with { by: 'name' })";
export const HOLE = 'it is a hole in a sparse array';
export const CYCLE = 'it contains itself';
export const TOO_DEEP = 'it is nested past the limit of 1,000 levels';

export const malformed = (tag: string) => `${clip(tag)} is not a valid tag`;
export const thrown = (error: unknown) => (error as Error | undefined)?.message ?? String(error);
export const notADate = (text: string) =>
  `${text} is not a date in the form YYYY-MM-DDTHH:MM:SS.sssZ`;
export const notAnEnum = (type: string) => `${type} is stored as an enum, but is not one`;
export const notAFlag = (type: string) => `${type} is stored as a flag, but is not one`;
export const notATuple = (type: string) => `${type} is stored as a named tuple, but is not one`;
export const noSuchName = (type: string, name: string) => `${type} has no member named ${name}`;
export const noSuchValue = (type: string, value: string) => `${value} is not a valid ${type}`;
export const repeatedKey = (key: string) => `the map holds the key ${key} twice`;
export const mergedKeys = (key: string) => `two of its keys would both become ${key}`;

// The text as a whole.

export const textNotString = (type: string) =>
  `a codec parses a string, not ${type}; decode bytes as UTF-8 first`;
export const notJson = (reason: string) => `codec text must be JSON: ${clip(reason)}`;
export const laterVersion = (version: number) =>
  `the text is in codec format ${version}, and this release reads format 1; upgrade @pyenum/builtins`;
export const NOT_CODEC_TEXT = 'the text is not from a codec: expected {"pyenum":1,"data":...}';
export const WRONG_ENCODING = 'it holds NUL characters, as UTF-16 does when it is decoded as UTF-8';
