import type { PythonValue } from '../describe/protocol.ts';
import {
  type EnumModel,
  isFlag,
  isPrimitive,
  type Kind,
  type TupleModel,
  type Value,
} from './model.ts';

/** Something has no counterpart in TypeScript. The message continues "Its value is …". */
export class NoCounterpart extends Error {}

/** What reading a value needs from the other enums. */
export interface Surroundings {
  /** Whether a member is just its value, as with `--plain` and `--values`. */
  readonly plain: boolean;
  /** Which of those two it is, for a message. */
  readonly option: string;
  readonly isFirstRelease: boolean;
  /** Whether a plain member's attributes go into a table of fields. */
  readonly fields: boolean;
  /** The name here of a member that Python calls so. */
  memberName(name: string): string;
  /** Throws `NoCounterpart` if that enum has none. */
  enumOf(id: number): EnumModel;
  /** Gives `undefined` for a type that cannot be named tuple here. */
  tupleOf(type: TupleModel): TupleModel | undefined;
}

const SPECIAL_FLOATS: Record<string, number> = { inf: Infinity, '-inf': -Infinity };

/** A number where that is exact, and else a bigint. */
export const narrow = (integer: bigint): number | bigint =>
  Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;

const fromHex = (text: string): bigint =>
  text.startsWith('-') ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);

export function readValue(given: PythonValue, around: Surroundings): Value {
  const read = (each: PythonValue): Value => readValue(each, around);
  if (given === null || typeof given !== 'object') return given;
  if (Array.isArray(given)) return { type: 'array', items: given.map(read) };
  if ('opaque' in given) throw new NoCounterpart(given.opaque);
  if ('absent' in given) return undefined;
  if ('type' in given) {
    if (around.isFirstRelease) throw new NoCounterpart(`of the type ${given.type}`);
    if ('text' in given) return given.text;
    return { type: 'object', entries: given.record.map(([name, item]) => [name, read(item)]) };
  }
  if ('int' in given) return fromHex(given.int);
  if ('float' in given) return SPECIAL_FLOATS[given.float] ?? Number(given.float);
  if ('set' in given) return { type: 'set', items: distinct(given.set.map(read)) };
  if ('dict' in given) {
    const entries = given.dict.map(([key, value]) => [read(key), read(value)] as const);
    distinct(entries.map(([key]) => key));
    const byText = entries.filter(
      (entry): entry is [string, Value] => typeof entry[0] === 'string',
    );
    return byText.length === entries.length
      ? { type: 'object', entries: byText }
      : { type: 'map', entries };
  }
  if ('fields' in given) {
    const { name, origin, fields } = given;
    const items = given.items.map(read);
    const of = fields.length === items.length && around.tupleOf({ name, origin, fields });
    return of ? { type: 'tuple', of, items } : { type: 'array', items };
  }
  const of = around.enumOf(given.enum);
  if ('bits' in given && !isFlag(of.kind)) {
    throw new NoCounterpart(`a combination of ${of.origin}, which has no name for --by-name`);
  }
  const name = 'member' in given ? around.memberName(given.member) : undefined;
  let value =
    'member' in given ? of.members.get(name as string)?.value : narrow(fromHex(given.bits));
  if (typeof value === 'number' && name === undefined) {
    if ([...of.members.values()].some((each) => typeof each.value === 'bigint'))
      value = BigInt(value);
  }
  return around.plain ? value : { type: 'member', of, name, value };
}

function distinct(keys: Value[]): Value[] {
  if (new Set(keys.map(identityOf)).size === keys.length) return keys;
  throw new NoCounterpart('a collection with keys that differ in Python and are equal here');
}

const EQUAL_TO_VALUE: readonly Kind[] = [
  'IntEnum',
  'StrEnum',
  'FloatEnum',
  'UpperStrEnum',
  'LowerStrEnum',
  'IntFlag',
];

/** Whether a member of this kind equals its value. */
export const equalsItsValue = (kind: Kind): boolean => EQUAL_TO_VALUE.includes(kind);

/** Text that two values share just when `equals` finds them equal. */
export function identityOf(value: Value): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number' && Number.isInteger(value)) return String(BigInt(value));
  if (isPrimitive(value)) return String(value);
  switch (value.type) {
    case 'array':
    case 'tuple':
      return `[${value.items.map(identityOf)}]`;
    case 'set':
      return `set[${value.items.map(identityOf).sort()}]`;
    case 'object':
    case 'map':
      return `${value.type}[${value.entries.map((pair) => pair.map(identityOf).join(':')).sort()}]`;
    case 'member':
      return equalsItsValue(value.of.kind)
        ? identityOf(value.value)
        : JSON.stringify({ [value.of.origin]: value.name ?? identityOf(value.value) });
  }
}
