import type { Api, Loose } from '../../../api.ts';
import type { Style } from './style.ts';

/** A kind of enum in upstream's matrix. */
export interface MatrixKind {
  /** The middle of upstream's class names. */
  readonly label: string;
  /** The data type that its members stand for, if they stand for one. */
  readonly data?: 'int' | 'str' | 'float' | 'date';
  /** Whether `String(member)` is the value's text, as under `ReprEnum`. */
  readonly printsValue?: boolean;
  readonly isFlag?: boolean;
  /** The values of its first three `auto()` members. */
  readonly values: readonly unknown[];
  /** The entries that give those values. */
  readonly entries: readonly unknown[];
  base(api: Api, style: Style): Loose;
}

type Traits = Omit<MatrixKind, 'entries'>;

const kind = (traits: Traits): MatrixKind => ({ entries: traits.values, ...traits });

const COUNTS = [1, 2, 3];
const BITS = [1, 2, 4];
const FRACTIONS = [0.75, 2.125, 13.5];
const DAYS = [
  [2024, 1, 29],
  [1999, 11, 31],
  [2010, 6, 4],
] as const;

/** A data type that cannot count, mixed into `Enum` and into `ReprEnum`. */
function generated(
  name: string,
  Type: unknown,
  traits: Pick<MatrixKind, 'data' | 'values' | 'entries'>,
): MatrixKind[] {
  return [false, true].map((printsValue) => ({
    ...traits,
    label: `${printsValue ? 'Minimal' : 'Mixed'}${name}`,
    printsValue,
    base: (api, style) =>
      style.derive(
        api.mixin(Type, printsValue ? api.ReprEnum : api.Enum),
        (_name, _start, count) => traits.entries[count],
      ),
  }));
}

export const KINDS: readonly MatrixKind[] = [
  kind({ label: 'PlainEnum', values: COUNTS, base: ({ Enum }) => Enum }),
  kind({ label: 'PlainFlag', isFlag: true, values: BITS, base: ({ Flag }) => Flag }),
  kind({
    label: 'IntEnum',
    data: 'int',
    printsValue: true,
    values: COUNTS,
    base: ({ IntEnum }) => IntEnum,
  }),
  kind({
    label: 'StrEnum',
    data: 'str',
    printsValue: true,
    values: ['first', 'second', 'third'],
    base: ({ StrEnum }) => StrEnum,
  }),
  kind({
    label: 'IntFlag',
    data: 'int',
    printsValue: true,
    isFlag: true,
    values: BITS,
    base: ({ IntFlag }) => IntFlag,
  }),
  kind({
    label: 'MixedInt',
    data: 'int',
    values: COUNTS,
    base: ({ Enum, mixin }, style) => style.derive(mixin(Number, Enum)),
  }),
  kind({
    label: 'MixedStr',
    data: 'str',
    values: ['1', '2', '3'],
    base: ({ Enum, mixin }, style) => style.derive(mixin(String, Enum)),
  }),
  kind({
    label: 'MixedIntFlag',
    data: 'int',
    isFlag: true,
    values: BITS,
    base: ({ Flag, mixin }, style) => style.derive(mixin(Number, Flag)),
  }),
  ...generated('Date', Date, {
    data: 'date',
    entries: DAYS,
    values: DAYS.map(([year, month, day]) => new Date(year, month, day)),
  }),
  ...generated('Float', Number, { data: 'float', entries: FRACTIONS, values: FRACTIONS }),
];
