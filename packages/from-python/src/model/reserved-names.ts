import { type Form, isFlag, type Kind } from './model.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const ON_MEMBERS = words(`
  name value equals match repr toString toJSON valueOf constructor toAsymmetricMatcher toPostgres
  toBSON hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString`);
const ON_FLAGS = words('or and xor without not has hasAny isEmpty size');
const ON_ENUMS = words(`
  length prototype call apply bind arguments caller define members size names values get has
  fromName parse tryParse toObject of none all boundary`);

/** Whether an attribute of this name would hide something that the members need. */
export function isTakenOnMembers(name: string, kind: Kind): boolean {
  if (ON_MEMBERS.includes(name)) return true;
  if (kind === 'FloatEnum') return name in Number.prototype;
  return isFlag(kind) ? ON_FLAGS.includes(name) : kind === 'OrderedEnum' && name === 'compare';
}

/** The same for a property of the enum, which its members read too. */
export const isTakenOnEnums = (name: string, kind: Kind): boolean =>
  ON_ENUMS.includes(name) || isTakenOnMembers(name, kind);

const KEYWORDS = `
  arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield any as bigint boolean infer intrinsic keyof never number object readonly
  string symbol unique unknown exports module require __esModule then`;

// A fixed list, as the names must not depend on the Node that runs the command.
const GLOBALS = `
  AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean DataView Date
  Error EvalError FinalizationRegistry Float16Array Float32Array Float64Array Function Infinity
  Int16Array Int32Array Int8Array Intl Iterator JSON Map Math NaN Number Object Promise Proxy RangeError
  ReferenceError Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError Temporal TypeError
  URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet constructor
  decodeURI decodeURIComponent encodeURI encodeURIComponent escape globalThis hasOwnProperty isFinite
  isNaN isPrototypeOf parseFloat parseInt propertyIsEnumerable toLocaleString toString undefined
  unescape valueOf __proto__`;

// All that a file may import, so that a new enum's kind never renames another enum.
const IMPORTS = `
  AutoNumberEnum Enum Flag IntEnum IntFlag LowerStrEnum MemberOf MultiValueEnum NamedConstant
  NamedTuple NoAliasEnum OrderedEnum StrEnum UniqueEnum UpperStrEnum ValueOf addValueAlias aliasOf
  constant field mixin nonmember skip InstanceType ReturnType`;

const TAKEN_IN_FILES = new Set(words(KEYWORDS + GLOBALS + IMPORTS));

/** Whether no export may have this name. */
export const isTakenInFiles = (name: string, form: Form): boolean =>
  TAKEN_IN_FILES.has(name) || (form === 'values' && /^(strEnum|intEnum|intFlag)$/.test(name));

/** Letters past the 16-bit range are left out: older compilers do not know them all. */
export const isIdentifier = (name: string): boolean =>
  /^[A-Za-z_]\w*$/.test(name) ||
  (/^[\p{XIDS}_$][\p{XIDC}$]*$/u.test(name) &&
    !/\u200c|\u200d|[\u30fb\uff65\u{10000}-\u{10ffff}]/u.test(name));
