/** A user's package that exports whatever the functions of value enums give, with no type written out. */
export const VALUE_LIBRARY = `
import {
  bitsOf, choices, type EnumLike, except, extend, fromName, fromValue, intEnum, intFlag, invert, isValue,
  knownBits, nameOf, namesOf, parse, schemaOf, strEnum, subset, textSchema, type ValueOf, valuesOf,
} from '@pyenum/enum-values';

export enum Native { LOW, HIGH }
export const Status = strEnum('Status', 'DRAFT SENT', { labels: { DRAFT: 'Not sent' } });
export type Status = ValueOf<typeof Status>;
export const Step = intEnum('Step', ['ONE', 'TWO'], { start: 0 });
export const Priority = intEnum('Priority', { LOW: 0, HIGH: 2, TOP: 2 });
export const Level = intEnum('Level', Native);
export const Perm = intFlag('Perm', 'READ WRITE');
export const Wide = intFlag('Wide', { LOW: 1, FAR: 1024n });
export const Mode = intFlag('Mode', { FAST: 1, SAFE: 2 }, { distinct: true });
export const Notify = intFlag('Notify', 'MAIL PUSH', { distinct: true });
export const modes = [extend(Mode, 'NEXT'), knownBits(Mode, 9), bitsOf(Mode, 3)] as const;
export const Loose = strEnum('Loose', String('A B'));

export const Urgent = subset(Priority, 'TOP');
export const Reading = except(Perm, 'WRITE');
export const Newer = extend(Status, 'PAID');
export const Wider = extend(Wide, 'NEXT');
export const lists = [valuesOf(Status), namesOf(Perm), bitsOf(Perm, 3), choices(Step)] as const;
export const found = [fromValue(Status, 1), fromName(Step, 'ONE'), parse(Perm, 'read'), invert(Wide, 1n)] as const;
export const names = [nameOf(Priority, 2), nameOf(Perm, 3)] as const;
export const schemas = [schemaOf(Status), textSchema(Perm)] as const;
export const perms = [3, 'x'].filter((value) => isValue(Perm, value));

export const define = <const Names extends string>(names: Names) =>
  [strEnum('E', names), intEnum('E', names), intFlag('E', names), extend(Status, names)] as const;
export const only = <Name extends 'DRAFT' | 'SENT'>(name: Name) => [subset(Status, name), except(Status, name)] as const;
export const describe = <Type extends EnumLike>(type: Type, value: ValueOf<Type>) =>
  [valuesOf(type), namesOf(type), nameOf(type, value), except(type), subset(type)] as const;
`;

/** A second package, which sees the first through its declarations alone. */
export const VALUE_CONSUMER = `
import { extend, nameOf, type ValueOf } from '@pyenum/enum-values';
import * as library from 'value-library';

const { Level, Newer, Perm, Priority, Reading, Status, Step, Urgent, Wide, Wider } = library;

export const literals: ['sent', 1, 2, 2, 1n, 2, 'paid', 2048n, library.Native.HIGH] = [
  Status.SENT, Step.TWO, Priority.TOP, Perm.WRITE, Wide.LOW, Urgent.HIGH, Newer.PAID, Wider.NEXT, Level.HIGH,
];
export const again: [4, 2] = [extend(Perm, 'RUN').RUN, library.define('A B')[1].B];
export const statuses: library.Status[] = [...library.lists[0], ...library.describe(Status, 'sent')[0]];
export const both: ValueOf<typeof Perm> = Perm.READ | Perm.WRITE;
export const name: string = nameOf(Reading, 0);
export const modes: ValueOf<typeof library.Mode>[] = [library.Mode.FAST | library.Mode.SAFE, library.modes[1]];
export const next: [4, 4] = [library.modes[0].NEXT, extend(library.modes[0], {}).NEXT];
// @ts-expect-error
modes.push(library.Notify.PUSH);
// @ts-expect-error
nameOf(library.Notify, library.modes[0].NEXT);
// @ts-expect-error
Reading.WRITE;
// @ts-expect-error
export const status: library.Status = Newer.PAID;
`;

const [TEXTS, NUMBERS, BIGINTS] = [
  ["'z'", "'a'", "'m'"],
  ['4', '1', '2'],
  ['4n', '1n', '2n'],
];

/** Each way to define an enum from written members, given as the text of an object. */
export const DEFINITIONS = {
  Text: [TEXTS, (members) => `strEnum('E', ${members}, { labels: { ZED: 'Z' } })`],
  Count: [NUMBERS, (members) => `intEnum('E', ${members})`],
  Bits: [NUMBERS, (members) => `intFlag('E', ${members})`],
  Big: [BIGINTS, (members) => `intFlag('E', ${members})`],
  MadeBig: [NUMBERS, (members) => `intFlag('E', ${members}, { bigint: true })`],
  Mixed: [['4', '1n', '2'], (members) => `intFlag('E', ${members})`],
  Computed: [['1 << 2', '1 << 0', '1 << 1'], (members) => `intFlag('E', ${members})`],
  Distinct: [NUMBERS, (members) => `intFlag('E', ${members}, { distinct: true })`],
  DistinctBig: [NUMBERS, (members) => `intFlag('E', ${members}, { bigint: true, distinct: true })`],
  Mutable: [NUMBERS, (members) => `intEnum('E', (() => (${members}))())`],
};

/** A package whose members have doc comments, in an order that is neither their names' nor their values'. */
export const DOCUMENTED_LIBRARY = `
import { intEnum, intFlag, strEnum } from '@pyenum/enum-values';
${Object.entries(DEFINITIONS)
  .map(([name, [[first, second, third], define]]) => {
    const members = `{
      /** First of ${name}. */
      ZED: ${first},
      /**
       * Second of ${name}.
       * @deprecated Use ZED.
       */
      ALPHA: ${second},
      /** Third of ${name}. */
      MID: ${third},
    }`;
    return `export const ${name} = ${define(members)};`;
  })
  .join('\n')}
`;
