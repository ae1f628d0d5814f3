import {
  compoundsIn,
  type EnumModel,
  type MemberModel,
  type TupleModel,
  type Value,
} from '../model/model.ts';
import { expression, indented, PURE, typeOf } from './expressions.ts';
import { heading } from './heading.ts';
import { access, comment, isReordered, key, quoted } from './literals.ts';
import type { Writer } from './writer.ts';

/** An enum on the pyenum packages, with its types. */
export function printEnum(model: EnumModel, writer: Writer): string[] {
  const { use } = writer;
  const name = writer.nameOf(model);
  const types =
    model.kind === 'NamedConstant'
      ? [`export type ${writer.derive(`${name}Value`)} = ReturnType<typeof ${name}>['value'];`]
      : [
          `export type ${name} = ${use('MemberOf')}<typeof ${name}>;`,
          `export type ${writer.derive(`${name}Value`)} = ${use('ValueOf')}<typeof ${name}>;`,
        ];
  const aliases = valueAliases(model, writer);
  const refers = compoundsIn(model).some(({ type }) => type === 'member');
  const head = `export const ${name} = ${PURE} `;
  // A bundler keeps a statement, or an argument that reads a property, unless a pure call holds it.
  let definition: string[];
  if (aliases.length) {
    const body = [...call(`const ${name} = `, model, writer, ';'), ...aliases, `return ${name};`];
    definition = [`${head}(() => {`, ...indented(body), '})();'];
  } else if (refers) definition = call(`${head}(() => `, model, writer, ')();');
  else definition = call(head, model, writer, ';');
  return [...heading(model), ...definition, ...types];
}

function valueAliases(model: EnumModel, { nameOf, use }: Writer): string[] {
  if (model.kind === 'MultiValueEnum') return [];
  return [...model.members.values()].flatMap(({ name, otherValues }) =>
    otherValues.map(
      (value) =>
        `${use('addValueAlias')}(${nameOf(model)}${access(name)}, ${expression(value, nameOf)});`,
    ),
  );
}

function call(before: string, model: EnumModel, writer: Writer, after: string): string[] {
  const { kind, attributes, boundary, members, shared } = model;
  const { use, nameOf } = writer;
  const hasInit = attributes.length > 0 || kind === 'AutoNumberEnum';
  const asPairs = kind !== 'NamedConstant' && isReordered([...members.keys()]);
  const line = (name: string, entry: string): string =>
    asPairs ? `[${quoted(name)}, ${entry}],` : `${key(name)}: ${entry},`;
  const body = [
    ...[...members.values()].flatMap((member) => [
      ...comment(member.doc),
      line(member.name, entryOf(member, model, writer)),
    ]),
    ...shared.map(([name, value]) => {
      const marker = use(kind === 'NamedConstant' ? 'skip' : 'nonmember');
      return line(name, `${PURE} ${marker}(${expression(value, nameOf)})`);
    }),
  ];
  const options = [
    ...(hasInit ? [`init: ${quoted(['value', ...attributes].join(' '))}`] : []),
    ...(boundary ? [`boundary: ${quoted(boundary)}`] : []),
  ];
  const base =
    kind === 'FloatEnum' ? `(${PURE} ${use('mixin')}(Number, ${use('Enum')}))` : use(kind);
  const rest = options.length ? `, { ${options.join(', ')} }` : '';
  return [
    `${before}${base}(${quoted(model.name || nameOf(model))}, ${asPairs ? '[' : '{'}`,
    ...indented(body),
    `${asPairs ? ']' : '}'}${rest})${after}`,
  ];
}

function entryOf(member: MemberModel, { kind }: EnumModel, { use, nameOf }: Writer): string {
  const { aliasOf, value, otherValues, attributes, ownDoc } = member;
  if (kind === 'NamedConstant') {
    const text = expression(value, nameOf);
    return ownDoc === undefined ? text : `${PURE} ${use('constant')}(${text}, ${quoted(ownDoc)})`;
  }
  if (aliasOf !== undefined) return `${PURE} ${use('aliasOf')}(${quoted(aliasOf)})`;
  const rest = kind === 'MultiValueEnum' ? otherValues : attributes;
  const isList = rest.length > 0 || kind === 'MultiValueEnum';
  return expression(isList ? { type: 'array', items: [value, ...rest] } : value, nameOf);
}

/** A named tuple's type. Each field gets the type of the items that `instances` have there. */
export function printTuple(
  model: TupleModel,
  instances: readonly (readonly Value[])[],
  { nameOf, use }: Writer,
): string[] {
  const name = nameOf(model);
  const fields = model.fields.map((field, index) => {
    const type = typeOf(instances.map((items) => items[index]));
    return `[${quoted(field)}, ${PURE} ${use('field')}<${type}>()],`;
  });
  return [
    ...heading(model),
    `export const ${name} = ${PURE} ${use('NamedTuple')}(${quoted(model.name)}, [`,
    ...indented(fields),
    ']);',
    `export type ${name} = InstanceType<typeof ${name}>;`,
  ];
}
