// What both sides run, as JSON. An integer is decimal text, so that none loses bits on the way.

/** A plain value. A list is a tuple in Python. */
export type Value =
  { int: string } | { text: string } | { float: number } | { list: number[] } | { none: true };

/** What a definition gives for a name. An alias of several names is their union. */
export type Entry = Value | { auto: true } | { alias: string[] };

/** A value, a member by name, the result of a look-up, or a member of some other enum. */
export type Operand = Value | { member: string } | { call: Value } | { foreign: Kind };

export type Kind = 'Enum' | 'IntEnum' | 'StrEnum' | 'Flag' | 'IntFlag';

export interface Definition {
  kind: Kind;
  entries: [name: string, entry: Entry][];
  /** With this, the names alone are given, as in Python's functional form. */
  start?: number;
  /** With this it is a value enum, and only the values of Python's members are compared. */
  asValues?: boolean;
  order?: string[];
  boundary?: string;
  bigint?: boolean;
  global?: { updateStr: boolean };
}

/** The name of an operation, then its operands. */
export type Operation = [name: string, ...operands: Operand[]];

export interface Scenario {
  definition: Definition;
  operations: Operation[];
}

/** An exception as `Class: text`, or the description of a result. */
export interface Outcome {
  error?: string;
  result?: unknown;
}

/** The outcome of the definition, then, if it succeeded, that of each operation. */
export type Outcomes = Outcome[];
