import type { PythonEnum } from '../describe/protocol.ts';
import { excludeOption, type Finding } from '../finding.ts';
import { addAttributes } from './attributes.ts';
import { byNames, isByName, noteOnGraphql } from './by-name.ts';
import { nameExports } from './export-names.ts';
import { namingPathOf } from './list-names.ts';
import { asEnum, isEmptyList, notesOnLists, withValueLabels } from './lists.ts';
import { NamesCollide, renamed } from './member-case.ts';
import { inPascalCase } from './member-names.ts';
import { readMembers } from './members.ts';
import { differenceOf } from './merging.ts';
import {
  compoundsIn,
  type Declaration,
  type EnumModel,
  isEnum,
  type Model,
  neededBy,
  type Style,
  type TupleModel,
} from './model.ts';
import { losesBits, noteOnDjangoText, notesOnValues } from './notes.ts';
import { isIdentifier } from './reserved-names.ts';
import { asValueEnum } from './value-enums.ts';
import { NoCounterpart, type Surroundings } from './values.ts';

const byOrigin = (a: { origin: string }, b: { origin: string }): number =>
  a.origin < b.origin ? -1 : Number(a.origin > b.origin);

const isFieldName = (name: string): boolean =>
  isIdentifier(name) && !/^_|\$|^length$|^constructor$/.test(name);

/** Decides what each of Python's enums becomes. What cannot be carried over is added to `findings`. */
export function buildModel(enums: readonly PythonEnum[], style: Style, findings: Finding[]): Model {
  const { form, names = new Map<string, string>(), memberCase, isFirstRelease = false } = style;
  const plain = form !== 'objects';
  const sorted = [...enums].sort(byOrigin);
  const described = new Map(enums.map((each) => [each.id, each]));
  const origins = new Set(enums.map(({ origin }) => origin));
  const outcomes = new Map<number, EnumModel | NoCounterpart>();
  const sources = new Map<Declaration, { given: PythonEnum; notes: string[] }>();
  const tuples = new Map<string, TupleModel | undefined>();
  const namesakes = new Map<string | undefined, PythonEnum[]>();
  for (const each of sorted) {
    const name = names.get(each.origin);
    if (name && !namesakes.get(name)?.push(each)) namesakes.set(name, [each]);
  }

  const travelsByName = isByName(style.byName ?? []);
  const unfinished = new NoCounterpart('its values refer back to it');
  const note = (text: string): number => findings.push({ level: 'note', text });

  function modelOf(original: PythonEnum): EnumModel {
    const notes: string[] = [];
    const namingPath = namingPathOf(original);
    const listed = travelsByName(original) ? byNames(original, notes) : asEnum(original, notes);
    let given = memberCase ? renamed(listed, around.memberName) : listed;
    let model = readMembers(given, around);
    if (namingPath) model = { ...model, namingPath, name: namingPath.split('.').at(-1) as string };
    notes.push(...notesOnValues(model, given, around));
    if (form === 'values') model = asValueEnum(model, notes);
    // The others have no labels but those that Python gives.
    if ((!plain || model.definer) && !style.lacksValueLabels) given = withValueLabels(given);
    sources.set(model, { given, notes });
    return model;
  }

  function outcomeOf(given: PythonEnum): EnumModel | NoCounterpart {
    let outcome = outcomes.get(given.id);
    if (outcome) return outcome;
    outcomes.set(given.id, unfinished);
    try {
      outcome = modelOf(given);
    } catch (error) {
      if (!(error instanceof NoCounterpart)) throw error;
      outcome = error;
    }
    outcomes.set(given.id, outcome);
    return outcome;
  }

  /** The enums that have been given the same name as this one. The first stands for them all. */
  function mergedWith(model: EnumModel): EnumModel[] {
    const all = namesakes.get(names.get(model.origin))?.map(outcomeOf) ?? [model];
    return all.filter((each): each is EnumModel => !(each instanceof NoCounterpart));
  }

  const around: Surroundings = {
    plain,
    option: `--${form}`,
    isFirstRelease,
    fields: plain && (style.fields ?? false),
    memberName: memberCase ? inPascalCase : (name) => name,
    enumOf(id) {
      const given = described.get(id);
      const outcome = given && outcomeOf(given);
      if (outcome && !(outcome instanceof NoCounterpart)) return mergedWith(outcome)[0] ?? outcome;
      throw new NoCounterpart(
        `a member of ${given?.origin ?? 'an enum'}, which cannot be carried over`,
      );
    },
    tupleOf(type) {
      origins.add(type.origin);
      const key = JSON.stringify([names.get(type.origin) ?? [type.origin, type.name], type.fields]);
      if (plain || tuples.has(key)) return tuples.get(key);
      const bad = [type.name, ...type.fields].find(
        (name, at) => !(at ? isFieldName : isIdentifier)(name),
      );
      if (bad !== undefined) {
        note(
          `${type.origin} becomes a plain array, as a named tuple here cannot have the name '${bad}'.`,
        );
      }
      return tuples.set(key, bad === undefined ? type : undefined).get(key);
    },
  };

  function finish(model: EnumModel, exported: EnumModel): void {
    const { origin } = model;
    const { given, notes } = sources.get(model) as { given: PythonEnum; notes: string[] };
    const left = addAttributes(model, given, around, exported);
    notes.push(...noteOnDjangoText(model, given));
    if (left.length) notes.push(`not translated: ${left.join(', ')}`);
    for (const text of notes) note(`${origin}: ${text}.`);
    if (plain && losesBits(model)) {
      note(`${origin} has bits that | and & lose, as they keep 32. Combine its values as BigInt.`);
    }
    if (model === exported) return;
    exported.mergedOrigins.push(origin);
    const difference = differenceOf(exported, model, plain);
    if (difference === undefined) return;
    const text = `${exported.origin} and ${origin} are both named ${names.get(origin)}, but differ in ${difference}. Give each its own --name.`;
    findings.push({ level: 'error', text });
  }

  const declarations = new Set<Declaration>();
  function include(declaration: Declaration): void {
    if (declarations.has(declaration)) return;
    if (isEnum(declaration)) {
      for (const each of mergedWith(declaration)) finish(each, declaration);
      for (const needed of neededBy(compoundsIn(declaration))) include(needed);
    }
    declarations.add(declaration);
  }

  const wanted = sorted.filter((each) => each.wanted);
  for (const given of wanted.filter((each) => !isEmptyList(each))) {
    const outcome = outcomeOf(given);
    if (outcome instanceof NoCounterpart) findings.push(refusalOf(given.origin, outcome));
    else include(around.enumOf(given.id));
  }
  for (const text of notesOnLists(wanted, around)) note(text);
  for (const text of noteOnGraphql(wanted.filter((each) => !travelsByName(each)))) note(text);
  const ordered = [...declarations];
  const exportNames = nameExports(ordered, style, findings);
  return { form, declarations: ordered, exportNames, origins };
}

function refusalOf(origin: string, cause: NoCounterpart): Finding {
  const skip = excludeOption(origin);
  if (cause instanceof NamesCollide) {
    const text = `${origin}: with --member-case, ${cause.message}. Rename one, or skip the enum with ${skip}.`;
    return { level: 'error', text };
  }
  const text = `${origin} has no counterpart: ${cause.message}. Skip it with ${skip}.`;
  return { level: 'gap', text, skipped: [origin] };
}
