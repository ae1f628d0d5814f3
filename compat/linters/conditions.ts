/** What the conditions below may use. */
export const SETTING = `
import { IntEnum, type MemberOf, StrEnum } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { HTTPStatus } from '@pyenum/http-status';
const Power = IntEnum('Power', { OFF: 0, ON: 1 });
const Mode = StrEnum('Mode', { NONE: ['', 'None'], FAST: ['fast', 'Fast'] }, { init: 'value label' });
const Perm = Flag('Perm', 'R W');
type Perm = MemberOf<typeof Perm>;
declare const a: Perm, b: Perm, flags: Perm[], power: MemberOf<typeof Power>, ready: boolean;
declare const user: { granted: Perm } | undefined, Config: { DEBUG: boolean };
declare function act(...results: unknown[]): void;
`.trim();

/** Mistakes that show in the spelling. */
export const SPELT = [
  'if (a.and(b)) act();',
  'if (a.and(b)) { act(); } else { act(1); }',
  'if (!a.and(b)) act();',
  'if (ready && a.and(b)) act();',
  'if (ready && (a.and(b))) act();',
  'if (a.and(b) && ready) act();',
  'if (a.without(b)) act();',
  'if (a.not()) act();',
  'while (a.and(b)) act();',
  'do act(); while (a.and(b));',
  'for (; a.and(b); ) act();',
  'act(a.and(b) ? 1 : 2);',
  'act(flags.filter((flag) => flag.and(b)));',
  'act(flags.some((flag) => flag.and(b)));',
  'if (Power.OFF) act();',
  'if (Mode.NONE) act();',
  'if (HTTPStatus.OK) act();',
];

/** Mistakes that show only in the types. */
export const TYPED = ['if (power) act();', 'if (a) act();', 'if (Power(0)) act();'];

export const OPTIONAL = 'if (user?.granted.and(b)) act();';
export const NEGATED = 'act(!!a.and(b));';
export const CONVERTED = 'act(Boolean(a.and(b)));';
const FILTERED = 'act(flags.filter(Boolean));';

/** Right code that the manual says a linter reports. */
export const PRESENCE = 'if (user) act();';
export const LOOKALIKE = 'if (Config.DEBUG) act();';

/** Right code that no linter may report. */
const RIGHT = [
  'if (a.has(b)) act();',
  'if (a.hasAny(b) && ready) act();',
  'if (!a.isEmpty) act();',
  'if (!a.and(b).isEmpty) act();',
  'if (a.and(b) === b) act();',
  'if (a.has(Perm.R.or(Perm.W))) act();',
  'if (power === Power.ON) act();',
  'if (power.value) act();',
  'if (Power.get(0) !== undefined) act();',
  'if (user?.granted.has(b) === true) act();',
  'if (ready) act(a.and(b), Power.OFF);',
  'act(ready ? a.and(b) : Perm.R);',
  'act(Power.get(0) ?? Power.OFF);',
  'act(flags.filter((flag) => flag.has(b)));',
  'act(flags.map((flag) => flag.and(b)));',
];

/** Every statement, to be linted as one line each. */
export const STATEMENTS = [
  ...SPELT,
  ...TYPED,
  OPTIONAL,
  NEGATED,
  CONVERTED,
  FILTERED,
  PRESENCE,
  LOOKALIKE,
  ...RIGHT,
];
