// Python's enums, as far as a comparison of values needs them.

import { type EnumModel, isEnum, isFlag, isPrimitive, type Model } from '../../model/model.ts';
import { holdersIn, type Values } from '../member-drift.ts';
import { valueText } from './copy.ts';

export interface Original {
  /** Its dotted name. */
  readonly origin: string;
  /** The names that a copy may have: the class's own, with its outer class, and the export's. */
  readonly names: readonly string[];
  readonly isFlag: boolean;
  /** Whether it is a list of choices or a `Literal` alias, whose members Python does not name. */
  readonly isList: boolean;
  readonly members: ReadonlyMap<string, Values>;
  /** The names that each value finds, with the further values of a `MultiValueEnum`. */
  readonly holders: ReadonlyMap<string, string[]>;
}

/** What is said of an enum that is not among the originals. */
export const INCOMPARABLE =
  'cannot be compared, as its values are not all plain strings, numbers or booleans';

function membersOf({ members }: EnumModel): Map<string, Values> | undefined {
  const found = new Map<string, Values>();
  for (const { name, value, otherValues } of members.values()) {
    if (!isPrimitive(value)) return undefined;
    // A front end writes `| null` where it allows that, and not in the enum.
    if (value === null) continue;
    found.set(name, {
      value: valueText(value),
      otherValues: otherValues.filter(isPrimitive).map(valueText),
    });
  }
  return found;
}

/** The enums whose values a copy can have: strings, numbers and booleans. */
export function originalsIn(
  { declarations, exportNames }: Model,
  chosenNames: ReadonlyMap<string, string>,
  lists: ReadonlySet<string>,
): Original[] {
  return declarations.filter(isEnum).flatMap((model) => {
    const { name, origin, kind } = model;
    const members = membersOf(model);
    if (!members) return [];
    const [own = '', outer = ''] = origin.split('.').reverse();
    const names = [name, own, exportNames.get(model), chosenNames.get(origin)];
    if (/^\p{Lu}/u.test(outer)) names.push(outer + own);
    return {
      origin,
      names: names.filter((each) => each !== undefined),
      isFlag: isFlag(kind),
      isList: lists.has(origin),
      members,
      holders: holdersIn(members),
    };
  });
}
