import type { EnumModel } from '../model/model.ts';
import { indented, PURE } from './expressions.ts';
import { heading } from './heading.ts';
import { key, quoted } from './literals.ts';
import { memberRows } from './print-plain.ts';
import type { Writer } from './writer.ts';

/** An enum on `@pyenum/enum-values`, with its labels and its type. */
export function printValues(model: EnumModel, definer: string, writer: Writer): string[] {
  const { nameOf, use } = writer;
  const name = nameOf(model);
  const members = [...model.members.values()];
  const labels = members.flatMap(({ name: member, attributes: [label] }) =>
    typeof label === 'string' ? `${key(member)}: ${quoted(label)},` : [],
  );
  return [
    ...heading(model),
    `export const ${name} = ${PURE} ${use(definer)}(${quoted(model.name || name)}, {`,
    ...indented(memberRows(model, writer)),
    ...(labels.length ? ['}, {', ...indented(['labels: {', ...indented(labels), '},'])] : []),
    '});',
    `export type ${name} = ${use('ValueOf')}<typeof ${name}>;`,
  ];
}
