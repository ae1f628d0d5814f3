import type { PythonEnum } from '../describe/protocol.ts';
import { excludeOption, type Finding } from '../finding.ts';
import { addAttributes } from './attributes.ts';
import { nameExports } from './export-names.ts';
import { readMembers } from './members.ts';
import {
  compoundsIn,
  type Declaration,
  type EnumModel,
  isEnum,
  isFlag,
  type Model,
  neededBy,
  type TupleModel,
} from './model.ts';
import { isIdentifier } from './reserved-names.ts';
import { NoCounterpart, type Surroundings } from './values.ts';

const byOrigin = (a: { origin: string }, b: { origin: string }): number =>
  a.origin < b.origin ? -1 : Number(a.origin > b.origin);

const isFieldName = (name: string): boolean =>
  isIdentifier(name) && !/^_|\$|^length$|^constructor$/.test(name);

/** Decides what each of Python's enums becomes. What cannot be carried over is added to `findings`. */
export function buildModel(
  enums: readonly PythonEnum[],
  plain: boolean,
  findings: Finding[],
): Model {
  const described = new Map(enums.map((each) => [each.id, each]));
  const outcomes = new Map<number, EnumModel | NoCounterpart>();
  const sources = new Map<Declaration, PythonEnum>();
  const tuples = new Map<string, TupleModel | undefined>();

  const unfinished = new NoCounterpart('its values refer back to it');

  function outcomeOf(given: PythonEnum): EnumModel | NoCounterpart {
    let outcome = outcomes.get(given.id);
    if (outcome) return outcome;
    outcomes.set(given.id, unfinished);
    try {
      outcome = readMembers(given, around);
      sources.set(outcome, given);
    } catch (error) {
      if (!(error instanceof NoCounterpart)) throw error;
      outcome = error;
    }
    outcomes.set(given.id, outcome);
    return outcome;
  }

  const around: Surroundings = {
    plain,
    enumOf(id) {
      const given = described.get(id);
      const outcome = given && outcomeOf(given);
      if (outcome && !(outcome instanceof NoCounterpart)) return outcome;
      throw new NoCounterpart(
        `a member of ${given?.origin ?? 'an enum'}, which cannot be carried over`,
      );
    },
    tupleOf(type) {
      const key = JSON.stringify(type);
      if (plain || tuples.has(key)) return tuples.get(key);
      const bad = [type.name, ...type.fields].find(
        (name, at) => !(at ? isFieldName : isIdentifier)(name),
      );
      if (bad !== undefined) {
        const text = `${type.origin} becomes a plain array, as a named tuple here cannot have the name '${bad}'.`;
        findings.push({ level: 'note', text });
      }
      return tuples.set(key, bad === undefined ? type : undefined).get(key);
    },
  };

  const declarations = new Set<Declaration>();
  function include(declaration: Declaration): void {
    if (declarations.has(declaration)) return;
    if (isEnum(declaration)) {
      const left = addAttributes(declaration, sources.get(declaration) as PythonEnum, around);
      findings.push(...notesOn(declaration, left, plain));
      for (const needed of neededBy(compoundsIn(declaration))) include(needed);
    }
    declarations.add(declaration);
  }

  for (const given of enums.filter(({ wanted }) => wanted).sort(byOrigin)) {
    const outcome = outcomeOf(given);
    if (outcome instanceof NoCounterpart) {
      const text = `${given.origin} has no counterpart: ${outcome.message}. Skip it with ${excludeOption(given.origin)}.`;
      findings.push({ level: 'gap', text });
    } else include(outcome);
  }
  const ordered = [...declarations];
  return { plain, declarations: ordered, exportNames: nameExports(ordered, findings) };
}

function notesOn({ origin, kind, members }: EnumModel, left: string[], plain: boolean): Finding[] {
  const notes = left.length ? [`${origin}: not translated: ${left.join(', ')}.`] : [];
  const isWide = [...members.values()].some(
    ({ value }) => typeof value === 'number' && value >= 2 ** 31,
  );
  if (plain && isFlag(kind) && isWide) {
    notes.push(
      `${origin} has bits that | and & lose, as they keep 32. Combine its values as BigInt.`,
    );
  }
  return notes.map((text) => ({ level: 'note', text }));
}
