/** A user's package that exports whatever the enum packages give, with no type written out. */
export const LIBRARY = `
import {
  AutoNumberEnum, aliasOf, auto, constant, convert, Enum, exportMembers, extendEnum, IntEnum,
  type MemberOf, MultiValueEnum, member, mergeEnums, mixin, NoAliasEnum, nonmember, OrderedEnum,
  property, StrEnum, staticsOf, UNIQUE, UpperStrEnum, unique,
} from '@pyenum/enum-core';
import { EJECT, Flag, IntFlag } from '@pyenum/enum-flags';
import { HTTPMethod, HTTPStatus, StatusCode } from '@pyenum/http-status';
import { nginx } from '@pyenum/http-status/vendors';

export const Color = Enum('Color', { RED: 1, GREEN: 2, BLUE: auto(), CRIMSON: aliasOf('RED') });
export type Color = MemberOf<typeof Color>;
export const red = Color.RED;
export const found = Color(1);
export const colors = [...Color];
export const { get, fromName, parse, members, names, values, toObject } = Color;
export const schema = Color['~standard'];
export const matcher = Color.RED.match;
export const Animal = unique(Enum('Animal', 'ANT BEE'));
export const Goo = IntEnum('Goo', { MOO: 'one', FOO: 'two' }, { start: 42, init: 'alias' });
export const moo = Goo.MOO;
export const Word = StrEnum('Word', ['YES', 'NO']);
export const Verb = UpperStrEnum('Verb', 'get put');
export const Grade = OrderedEnum('Grade', { A: 5, B: 4 });
export const Answer = MultiValueEnum('Answer', { YES: ['yes', 'y'] });
export const Card = NoAliasEnum('Card', { JACK: 10, QUEEN: 10 });
export const Paint = AutoNumberEnum('Paint', { SEA: '1246' }, { init: 'code' });
export const body = { A: auto(), B: member(() => 1), C: nonmember(2), D: constant(3) };
export const Marked = Enum('Marked', { ...body, label: property(() => 'text'), half() { return 0.5; } });
export const marked = Marked.A;
export const Shadow = Enum('Shadow', 'size get');
export const statics = staticsOf(Shadow);
export const Converted = convert('Converted', { ONE: 1, TWO: 2 } as const);
export const exported = exportMembers(Color, {});
export const check = UNIQUE;

export class Body extends Enum {
  readonly gravity: number;
  constructor(mass: number, radius: number) { super(); this.gravity = mass / radius ** 2; }
}
export const Planet = Body.define('Planet', { EARTH: [5.976e24, 6.37814e6] });
export const earth = Planet.EARTH;
export const DateBase = mixin(Date, Enum);
export class Dated extends mixin(Date, Enum) {}
export const Day = Dated.define('Day', { FIRST: [2020, 0, 1] });
export const Empty = Enum('Empty', {});
export const Kind = IntEnum;

export const Merged = mergeEnums('Merged', Color, { BLACK: 9 });
export const black = Merged.BLACK;
export const Extended = extendEnum(Enum('Size', { SMALL: 1 }), { LARGE: 2 });
export const huge = extendEnum(Extended, 'HUGE', 3);

export const Perm = Flag('Perm', { R: auto(), W: auto(), X: auto(), RW: aliasOf('R', 'W') });
export const read = Perm.R;
export const both = Perm.R.or(Perm.X);
export const { none, all, of } = Perm;
export const Mode = IntFlag('Mode', { A: 1, B: 2 }, { boundary: EJECT });
export const ejected = Mode(8);
export const Wide = Flag('Wide', { LOW: 1n, HIGH: 2n });
export class Described extends Flag { describe() { return 'text'; } }
export const Style = Described.define('Style', 'BOLD ITALIC');
export const MorePerm = mergeEnums('MorePerm', Perm, { D: 8 });
export const MoreStyle = extendEnum(Style, { UNDER: 4 });

export const Status = HTTPStatus;
export const notFound = HTTPStatus.NOT_FOUND;
export const status = HTTPStatus(404);
export const nearest = HTTPStatus.nearest(499);
export const timeout = extendEnum(HTTPStatus, 'TIMEOUT', 573, 'Timeout');
export const AppStatus = mergeEnums('AppStatus', HTTPStatus, { BUSY: [574, 'Busy'] });
export const busy = AppStatus.BUSY;
export const ProxyStatus = mergeEnums('ProxyStatus', HTTPStatus, nginx);
export const post = HTTPMethod.POST;
export const Methods = mergeEnums('Methods', HTTPMethod, { QUERY: ['QUERY', 'Asks'] });
export const codes = { ...StatusCode };
`;

/** A second package, which sees the first through its declarations alone. */
export const CONSUMER = `
import { extendEnum, mergeEnums, type MemberOf, unique } from '@pyenum/enum-core';
import { HTTPStatus } from '@pyenum/http-status';
import * as library from 'library';

const { AppStatus, Body, Color, Day, Extended, Merged, Perm, Planet, Style, Wide } = library;

export const literals: ['RED', 1, 9, 2, 404, 574] = [
  library.red.name, Color.CRIMSON.value, Merged.BLACK.value, Extended.LARGE.value,
  library.notFound.value, AppStatus.BUSY.value,
];
export const color: library.Color = library.red;
export const arm: number = library.found.match({ RED: () => 1, GREEN: () => 2, BLUE: () => 3 });
export const numbers: number[] = [library.earth.gravity, Day.FIRST.getFullYear(), library.marked.half()];
export const texts: string[] = [library.moo.alias, library.busy.phrase, Style.BOLD.describe()];
export const perm: MemberOf<typeof Perm> = library.both.or(library.read);
export const wide: bigint = Wide.LOW.or(Wide.HIGH).value;
export const status: HTTPStatus = library.notFound;
export const Moon = Body.define('Moon', { LUNA: [7.3e22, 1.7e6] });
export const More = extendEnum(unique(Planet), { MARS: [6.4e23, 3.4e6] });
export const Again = mergeEnums('Again', Merged, { WHITE: 10 });
// @ts-expect-error
export const other: library.Color = library.Animal.ANT;
// @ts-expect-error
library.found.match({ RED: () => 1 });
// @ts-expect-error
Color.PURPLE;
// @ts-expect-error
Body.define('Moon', { LUNA: ['heavy', 1] });
// @ts-expect-error
Perm.R.or(Style.BOLD);
// @ts-expect-error
export const code: number = library.notFound;
`;
