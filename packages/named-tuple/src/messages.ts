import { repr } from '@pyenum/builtins';
import { clip } from '@pyenum/internal/clip';

const quote = (value: unknown): string => clip(repr(value));

export const expected = (where: string, what: string, given: unknown): string =>
  `${clip(where)}: expected ${what}, not ${quote(given)}`;

export const A_FIELD_LIST = "names or [name, field()] pairs in order, such as 'x y'";
export const A_FIELD = 'a name or a [name, field()] pair';
export const A_TUPLE_TYPE = 'a tuple type';
export const A_SIZE = "size to be 'fixed', 'minimum' or 'variable'";
export const AN_INDEX = 'index to be an integer from 0 to 65,534';
export const AN_ITERABLE = 'an iterable';
export const AN_OBJECT = 'an object of fields';
export const OPTIONS = 'an object of options';

export const optionType = (key: string, type: string): string => `${key} to be a ${type}`;

export const unknownOption = (where: string, key: string, known: string[]): string =>
  `${clip(where)}: unknown option ${quote(key)}; the options are ${known.join(', ')}`;

export const tooManyFields = (type: string): string =>
  `${clip(type)}: more than the limit of 65,535 fields`;

export const aliasDefault = (type: string, alias: string): string =>
  `${clip(type)}: ${quote(alias)} is an alias, and cannot have a default`;

export const reservedName = (name: string): string =>
  `Field names cannot be 'length' or 'constructor', which an array needs: ${quote(name)}`;

// The text below is CPython's or aenum's. An error about items gains the name of the tuple.

export const notString = (name: unknown): string =>
  `Type names and field names must be strings: ${quote(name)}`;

export const notIdentifier = (name: string): string =>
  `Type names and field names must be valid identifiers: ${quote(name)}`;

export const underscore = (name: string): string =>
  `Field names cannot start with an underscore: ${quote(name)}`;

export const duplicate = (name: string): string =>
  `Encountered duplicate field name: ${quote(name)}`;

export const TOO_MANY_DEFAULTS = 'Got more default values than field names';

export const READ_ONLY = "can't set attribute";

export const tooManyItems = (type: string, length: number, received: number): string =>
  `${clip(type)}: ${length} fields expected, ${received} received`;

export const missingFields = (type: string, names: string[]): string =>
  `${clip(type)}: values not provided for field(s): ${clip(names.join(', '))}`;

export const unknownFields = (type: string, names: string[]): string =>
  `${clip(type)}: Got unexpected field names: ${quote(names)}`;

export const givenTwice = (type: string, name: string): string =>
  `${clip(type)}: field ${clip(name)} specified more than once`;

export const noValue = (type: string, name: string): string =>
  `${clip(type)} instance has no value for ${clip(name)}`;
