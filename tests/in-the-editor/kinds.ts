export const NAMES =
  `ALPHA BRAVO CHARLIE DELTA ECHO FOXTROT GOLF HOTEL INDIA JULIET KILO LIMA MIKE NOVEMBER
  OSCAR PAPA QUEBEC ROMEO SIERRA TANGO`.split(/\s+/);

/** Twenty entries, a line each, with a comment on the second and the third. */
function entries(value, more = '') {
  const comments = { BRAVO: '/** The second. */', CHARLIE: '/** @deprecated Use DELTA. */' };
  const lines = NAMES.map((name, i) => `${comments[name] ?? ''}\n${name}: ${value(i)},`);
  return `{\n${lines.join('\n')}\n${more}}`;
}

const numbers = entries((i) => i + 1);
const bits = entries((i) => 2 ** i);
const texts = entries((i) => `'text ${i}'`);
const autos = entries(() => 'core.auto()');
const rows = (first) => entries((i) => `[${first(i)}, 'The label of ${i}', ${i}, true]`);
const FIELDS = "{ init: 'value label weight isVisible' }";
const METHODS = `describe(prefix: string) { return prefix; }, isBefore(other: unknown) { return !other; },
  heading: core.property(() => 'text'),`;

export const IMPORTS = `
import * as core from '@pyenum/enum-core';
import type { MemberOf, NameOf, ValueOf } from '@pyenum/enum-core';
import { Flag, IntFlag } from '@pyenum/enum-flags';
import { HTTPMethod, HTTPStatus } from '@pyenum/http-status';
class Body extends core.Enum { get mass() { return 1; } }
class Described extends Flag { describe() { return 'text'; } }
`;

/** For each kind, the code that defines an enum of it called `Signal`. */
export const KINDS = {
  Enum: `core.Enum('Signal', ${numbers})`,
  IntEnum: `core.IntEnum('Signal', ${autos})`,
  StrEnum: `core.StrEnum('Signal', ${texts})`,
  UpperStrEnum: `core.UpperStrEnum('Signal', ${autos})`,
  LowerStrEnum: `core.LowerStrEnum('Signal', ${autos})`,
  OrderedEnum: `core.OrderedEnum('Signal', ${numbers})`,
  UniqueEnum: `core.UniqueEnum('Signal', ${numbers})`,
  NoAliasEnum: `core.NoAliasEnum('Signal', ${numbers})`,
  AutoNumberEnum: `core.AutoNumberEnum('Signal', ${texts}, { init: 'code' })`,
  MultiValueEnum: `core.MultiValueEnum('Signal', ${entries((i) => `[${i}, 'text ${i}']`)})`,
  'a mixin': `core.mixin(Date, core.Enum)('Signal', ${entries((i) => `[2020, 0, ${i}]`)})`,
  'a class': `Body.define('Signal', ${numbers})`,
  'an enum with methods': `core.Enum('Signal', ${entries((i) => i, METHODS)})`,
  'an enum with fields': `core.StrEnum('Signal', ${rows((i) => `'text ${i}'`)}, ${FIELDS})`,
  'a merged enum': `core.mergeEnums('Signal', core.Enum('First', { ZERO: 0 }), ${numbers})`,
  'an extended enum': `core.extendEnum(core.Enum('Signal', { ZERO: 0 }), ${numbers})`,
  Flag: `Flag('Signal', ${bits})`,
  IntFlag: `IntFlag('Signal', ${autos})`,
  'a class of flags': `Described.define('Signal', ${bits})`,
  'a flag with methods': `Flag('Signal', ${entries((i) => 2 ** i, METHODS)})`,
  'a flag with fields': `Flag('Signal', ${rows((i) => 2 ** i)}, ${FIELDS})`,
  statuses: `core.mergeEnums('Signal', HTTPStatus, ${entries((i) => `[${570 + i}, 'Phrase ${i}']`)})`,
  methods: `core.mergeEnums('Signal', HTTPMethod, ${entries((i) => `['M${i}', 'Does ${i}']`)})`,
};
