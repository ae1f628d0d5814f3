// What the command and the package in `python/` say to each other.

/** Starts each line that is a message. Anything else on the stream is noise from Python's start. */
export const MARK = '\x1epyenum ';

export const OLDEST_PYTHON = [3, 9] as const;

/** A target, as the module that Python is to import. */
export interface Target {
  /** What the user wrote. */
  readonly text: string;
  readonly module: string;
  /** The dotted name of one class in the module. */
  readonly path?: string;
  /** Whether submodules count. */
  readonly deep: boolean;
  /** The file that the module must turn out to be. */
  readonly file?: string;
  /** The folder that it names. If that is a source root, its packages take the module's place. */
  readonly folder?: string;
}

export interface Request {
  readonly oldest: typeof OLDEST_PYTHON;
  readonly targets: readonly Target[];
  readonly paths: readonly string[];
  /** Those of the paths that the user gave. */
  readonly added: readonly string[];
  readonly exclude: readonly string[];
  /** Whether libraries are placeholders. */
  readonly noImport: boolean;
  /** Whether a module also gives the `Literal` aliases that it defines. */
  readonly literals: boolean;
  /** Whether a module or a class also gives the lists of choices that it defines. */
  readonly choices: boolean;
  /** By name, a setting's JSON and a variable's text. Null is for one that is not set. */
  readonly assume: Record<'settings' | 'env', Record<string, string | null>>;
  /** The attributes that an enum must not be written without, or null for all. */
  readonly attributes: readonly string[] | null;
  /** With `noImport`, the time after which a statement has failed. */
  readonly statementSeconds: number;
  /** Settings with which to set Django up first, as an earlier attempt has asked. */
  readonly djangoSettings?: string | undefined;
  /** Modules to import before the targets, as an earlier attempt has asked. */
  readonly first: readonly string[];
  /** Modules and enums at which an earlier attempt crashed or hung. */
  readonly avoid: readonly string[];
}

/** A Python value. A bare number is a safe integer, and an array a tuple or a list. */
export type PythonValue =
  | null
  | boolean
  | number
  | string
  | PythonValue[]
  | { int: string }
  | { float: string }
  | { dict: [PythonValue, PythonValue][] }
  | { set: PythonValue[] }
  | { items: PythonValue[]; name: string; origin: string; fields: string[] }
  | { enum: number; member: string }
  | { enum: number; bits: string }
  /** A UUID, a date or the like. Other frameworks write some of them differently from Django. */
  | { text: string; type: string; isDjangoOnly: boolean }
  /** An instance of a dataclass. */
  | { record: [field: string, value: PythonValue][]; type: string }
  | { absent: true }
  | { opaque: string };

export interface PythonEntry {
  readonly name: string;
  /** The member's own `__doc__`. */
  readonly doc?: string;
  /** What the source says beside it. The command adds this. */
  remark?: string;
  readonly aliasOf?: string;
  readonly value?: PythonValue;
  /** What `.value` gives, where the class overrides it. */
  readonly shownValue?: PythonValue;
  readonly otherValues?: readonly PythonValue[];
  /** What an alias was written as, where that only equals its member's value. */
  readonly writtenValue?: PythonValue;
}

/** A value of a `Literal` alias, or an item of Django's list of choices. */
export interface PythonChoice {
  readonly value: PythonValue;
  readonly label: string | null;
  /** The label before it was translated. */
  readonly sourceLabel: string | null;
  readonly group: string | null;
  /** The items of its row after the label, and their names if the row is a named tuple. */
  readonly extras: readonly PythonValue[];
  readonly extraNames: readonly string[];
}

export interface PythonEnum {
  readonly id: number;
  /** The dotted name that it is found under. */
  readonly origin: string;
  /** Whether a target gives it. The others are here because a value refers to them. */
  readonly wanted: boolean;
  readonly name: string;
  readonly module: string;
  readonly qualname: string;
  readonly doc: string | null;
  readonly traits: readonly string[];
  readonly boundary: string | null;
  readonly entries: readonly PythonEntry[];
  readonly attributes: readonly { name: string; values: [member: string, value: PythonValue][] }[];
  /** Attributes of the class that are no members. */
  readonly shared: readonly [name: string, value: PythonValue][];
  readonly methods: readonly string[];
  /** Django's `__empty__`. */
  readonly emptyLabel?: PythonValue;
  /** The items of a list that is no class. Its `entries` are the constants beside it. */
  readonly choices?: readonly PythonChoice[];
  /** Whether `--choices` found the list, or a function returned it. */
  readonly found?: 'sought' | 'called' | null;
  /** The constants that the list's values are written with. */
  readonly written?: readonly string[];
}

export interface PythonError {
  readonly type: string;
  readonly text: string;
  readonly place: Place | null;
  /** The module that a `ModuleNotFoundError` names. */
  readonly missing: string | null;
}

export type Place = [file: string, line: number | null];

/** What keeps `--no-import` from an enum. */
export type Needs = {
  readonly subject?: string;
  readonly place: Place | null;
  /** The statement that needs it, if the enum only reads something which that may change. */
  readonly through?: Place;
} & (
  | { kind: 'library' | 'settings' | 'environment' | 'effect' | 'chance' | 'compiled' }
  | { kind: 'time' | 'unreadable' }
  | { kind: 'syntax'; python: string }
  /** `first` is a module that failed in a circle of imports, and may not if it is imported first. */
  | { kind: 'error'; python: string; error: PythonError; first: string | null }
);

export type PythonProblem = { readonly name: string } & (
  | { cause: 'import' | 'no-module' | 'describe' | 'django'; error: PythonError }
  /** A harmless one is a file that cannot be read, and shows no sign of an enum. */
  | { cause: 'needs'; needs: Needs; attribute?: string | null; isHarmless?: boolean }
  | { cause: 'shadowed'; module: string; file: string | null }
  | { cause: 'no-class'; enums: string[] }
  | { cause: 'no-enums'; excluded: boolean; file: string | null; enums: string[] }
);

export interface Step {
  readonly verb: 'import' | 'describe' | 'set up';
  readonly name: string;
  /** Whether the module is a test or a migration, whose problems do not fail the run. */
  readonly isAside?: boolean;
}

/** What a module defines that only this option would take. */
export interface PassedOver {
  readonly option: 'choices' | 'literals';
  readonly origins: readonly string[];
}

export type Message =
  | { type: 'ready'; version: [number, number, number] }
  | ({ type: 'step' } & Step)
  /** By the name of a package in a source root, its dotted name from the folder above. */
  | { type: 'roots'; longerNames: Record<string, string> }
  | { type: 'source'; module: string; text: string }
  | { type: 'django'; settings: string | null }
  /** The attempt ends here, as a module has gone on without the settings. */
  | { type: 'again'; djangoSettings: string }
  /** Classes that were taken for no enums, though only a library could tell. */
  | { type: 'unjudged'; names: string[] }
  | ({ type: 'passed' } & PassedOver)
  | ({ type: 'problem' } & PythonProblem)
  | ({ type: 'enum' } & PythonEnum)
  | { type: 'done'; files: string[]; unused: string[]; unread: string[] };
