import { type EnumModel, isFlag, type MemberModel, type Value } from '../model/model.ts';
import { expression, indented } from './expressions.ts';
import { heading } from './heading.ts';
import { comment, isReordered, key, quoted } from './literals.ts';
import type { Writer } from './writer.ts';

const table = (name: string, rows: readonly string[]): string[] => [
  `export const ${name} = {`,
  ...indented(rows),
  '} as const;',
];

/** The lines of an object that has each member's value under its name. */
export const memberRows = ({ members }: EnumModel, { nameOf }: Writer): string[] =>
  [...members.values()].flatMap((member) => [
    ...comment(member.doc),
    `${key(member.name)}: ${expression(member.value, nameOf)},`,
  ]);

/** An enum as an object, a union type and a table of labels. It imports nothing. */
export function printPlain(model: EnumModel, writer: Writer): string[] {
  const { nameOf, derive } = writer;
  const name = nameOf(model);
  const lines = [
    ...heading(model),
    ...table(name, memberRows(model, writer)),
    `export type ${name} = ${typeOfValues(model, name)};`,
  ];
  const names = [...model.members.keys()];
  if (isReordered(names)) {
    lines.push(
      `/** The names of \`${name}\` in Python's order, which an object does not keep. */`,
      `export const ${derive(`${name}Names`)} = [${names.map(quoted).join(', ')}] as const;`,
    );
  }
  return model.attributes.length ? [...lines, ...labels(model, writer)] : lines;
}

function typeOfValues({ kind, members }: EnumModel, name: string): string {
  const values = [...members.values()].map(({ value }) => value);
  // A flag's combinations are among its values too.
  if (!isFlag(kind) || values.includes(null)) return `(typeof ${name})[keyof typeof ${name}]`;
  return typeof values[0] === 'bigint' ? 'bigint' : 'number';
}

/** A table that goes with an enum, with a cell for each member: by value, if values can be keys. */
function companion(
  model: EnumModel,
  { nameOf, derive }: Writer,
  [subject, suffix]: readonly [subject: string, suffix: string],
  cellOf: (member: MemberModel, index: number) => Value,
): string[] {
  const name = nameOf(model);
  const members = [...model.members.values()].filter(({ aliasOf }) => aliasOf === undefined);
  const keys = members.map(({ value }) =>
    typeof value === 'string' || Number.isFinite(value) ? String(value) : undefined,
  );
  const byValue = !keys.includes(undefined) && new Set(keys).size === keys.length;
  const rows = members.map((member, index) => {
    const text = byValue ? (keys[index] as string) : member.name;
    const isIndex = byValue && typeof member.value === 'number' && /^\d{1,15}$/.test(text);
    return `${isIndex ? text : key(text)}: ${expression(cellOf(member, index), nameOf)},`;
  });
  return [
    `/** The ${subject} of each \`${name}\`, by ${byValue ? 'value' : 'name'}. */`,
    ...table(derive(`${name}${suffix}${byValue ? '' : 'ByName'}`), rows),
  ];
}

const labels = (model: EnumModel, writer: Writer): string[] =>
  companion(model, writer, ['label', 'Labels'], ({ attributes }) => attributes[0]);

/** The table that `--fields` adds. Every row has every field, so that any value can read it. */
export function printFields(model: EnumModel, writer: Writer): string[] {
  if (!model.fields.length) return [];
  return companion(model, writer, ['fields', 'Fields'], (_, index) => ({
    type: 'object',
    entries: model.fields.map(([name, values]) => [name, values[index]]),
  }));
}
