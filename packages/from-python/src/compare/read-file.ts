// Reads a generated file as text. It is never run: somebody may have edited it.

import { parse } from '@babel/parser';
import type { CallExpression, Node, Statement } from '@babel/types';
import { AND } from '../print/heading.ts';
import { quoted } from '../print/literals.ts';
import { TYPES } from '../print/print-file.ts';
import { canonical, nameOf, textOf } from './canonical.ts';

/** A member as a file has it. Values are canonical text. */
export interface WrittenMember {
  readonly value: string;
  readonly aliasOf?: string;
  readonly otherValues: string[];
  readonly attributes: Map<string, string>;
  readonly doc: string;
}

export interface WrittenEnum {
  /** There are several if enums were merged, and none if somebody has removed the comment. */
  readonly origins: readonly string[];
  readonly doc: string;
  kind: string;
  readonly boundary: string | undefined;
  readonly members: Map<string, WrittenMember>;
  readonly shared: Map<string, string>;
}

export interface WrittenStatement {
  /** The export that it belongs to. */
  readonly owner: string | undefined;
  readonly line: number;
}

export interface WrittenFile {
  readonly enums: Map<string, WrittenEnum>;
  /** The exports that go with an enum, such as `StatusValue`, each with that enum's name. */
  readonly companions: Map<string, string>;
  /** Every statement, and every imported name, by its canonical text. */
  readonly statements: Map<string, WrittenStatement>;
}

const ORIGIN = /\s*From `(.*)`\.$/;
/** The exports that go with an enum. A class may have such a name too, but has an origin. */
const DERIVED = /(Value|Labels|LabelsByName|Fields|FieldsByName|Names|EmptyLabel)_*$/;

/** Throws a `SyntaxError` for text that is no TypeScript. */
export function readFile(text: string): WrittenFile {
  const { body } = parse(text, { sourceType: 'module', plugins: ['typescript'] }).program;
  const file: WrittenFile = { enums: new Map(), companions: new Map(), statements: new Map() };
  for (const statement of body) {
    const line = statement.loc?.start.line ?? 0;
    if (statement.type === 'EmptyStatement') continue;
    if (statement.type === 'ImportDeclaration' && statement.specifiers.length) {
      for (const each of statement.specifiers) {
        const name = each.type === 'ImportSpecifier' ? canonical(each.imported) : each.type;
        const kinds = [statement.importKind, 'importKind' in each && each.importKind];
        const erased = kinds.includes('type') && !TYPES.includes(name) ? 'type ' : '';
        const entry = `import ${erased}${name} as ${each.local.name} from ${statement.source.value}`;
        file.statements.set(entry, { owner: undefined, line });
      }
    } else file.statements.set(canonical(statement), { owner: readExport(statement, file), line });
  }
  return file;
}

/** The name of each export, by each of its origins. */
export const exportsByOrigin = ({ enums }: WrittenFile): Map<string, string> =>
  new Map([...enums].flatMap(([name, { origins }]) => origins.map((each) => [each, name])));

function docOf(node: Node): string {
  const text = node.leadingComments?.filter(({ value }) => /^\*/.test(value)).at(-1)?.value ?? '';
  return text
    .replace(/^\s*\*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Adds to the file what an export says of an enum, and returns that enum's name. */
function readExport(statement: Statement, { enums, companions }: WrittenFile): string | undefined {
  const declaration =
    statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
  if (declaration?.type === 'TSTypeAliasDeclaration') {
    const { name } = declaration.id;
    const written = enums.get(name);
    if (
      written?.kind === 'plain' &&
      /^(number|bigint)$/.test(canonical(declaration.typeAnnotation))
    ) {
      written.kind = 'plain Flag';
    }
    if (!written) companions.set(name, name.replace(DERIVED, ''));
    return companions.get(name) ?? name;
  }
  const [variable] = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
  if (variable?.id.type !== 'Identifier' || !variable.init) return undefined;
  const { name } = variable.id;
  const whole = docOf(statement);
  const origin = ORIGIN.exec(whole.slice(Math.max(0, whole.lastIndexOf('From `'))))?.[1];
  const doc = origin === undefined ? whole : whole.slice(0, whole.lastIndexOf('From `')).trim();
  const source = variable.init.type === 'TSAsExpression' ? variable.init.expression : variable.init;
  const owner = name.replace(DERIVED, '');
  if (origin === undefined && enums.has(owner)) {
    const written = enums.get(owner) as WrittenEnum;
    if (/EmptyLabel_*$/.test(name)) written.shared.set('its empty label', canonical(source));
    else
      readTable(source, written.members, /ByName_*$/.test(name), /Fields(ByName)?_*$/.test(name));
    if (owner !== name) companions.set(name, owner);
    return owner;
  }
  const [call, ...others] = callsIn(source);
  if (call || source.type === 'ObjectExpression') {
    enums.set(name, {
      origins: origin?.split(AND) ?? [],
      doc,
      ...readDefinition(call ?? source, others),
    });
  }
  return name;
}

/** The call that defines an enum, then those that add to it, from inside any function around them. */
function callsIn(node: Node | null | undefined): CallExpression[] {
  if (node?.type === 'BlockStatement') return node.body.flatMap(callsIn);
  if (node?.type === 'ExpressionStatement') return callsIn(node.expression);
  if (node?.type === 'VariableDeclaration') return callsIn(node.declarations[0]?.init);
  if (node?.type !== 'CallExpression') return [];
  return node.callee.type === 'ArrowFunctionExpression' ? callsIn(node.callee.body) : [node];
}

function entriesOf(source: Node | undefined): { name: string; value: Node; doc: string }[] {
  if (source?.type === 'ObjectExpression') {
    return source.properties.flatMap((each) => {
      const name = nameOf(each);
      if (name === undefined || each.type !== 'ObjectProperty') return [];
      return { name, value: each.value, doc: docOf(each) };
    });
  }
  return (source?.type === 'ArrayExpression' ? source.elements : []).flatMap((pair) => {
    const [first, value] = pair?.type === 'ArrayExpression' ? pair.elements : [];
    const name = textOf(first);
    return pair && name !== undefined && value ? { name, value, doc: docOf(pair) } : [];
  });
}

function readDefinition(
  node: Node,
  others: CallExpression[],
): Omit<WrittenEnum, 'origins' | 'doc'> {
  const isCall = node.type === 'CallExpression';
  const kind = isCall ? canonical(node.callee) : 'plain';
  const options = new Map(
    entriesOf(isCall ? node.arguments[2] : undefined).map((each) => [each.name, each.value]),
  );
  const attributes = textOf(options.get('init'))?.split(' ').slice(1);
  const members = new Map<string, WrittenMember>();
  const shared = new Map<string, string>();
  for (const { name, value, doc } of entriesOf(isCall ? node.arguments[1] : node)) {
    const marker = value.type === 'CallExpression' ? canonical(value.callee) : undefined;
    const inner = (value.type === 'CallExpression' && value.arguments[0]) || value;
    if (marker === 'nonmember' || marker === 'skip') {
      shared.set(name, canonical(inner));
      continue;
    }
    const aliasOf = marker === 'aliasOf' ? textOf(inner) : undefined;
    const isMultiple = kind === 'MultiValueEnum';
    const isList = value.type === 'ArrayExpression' && (attributes || isMultiple);
    const [first = '', ...rest] = (
      isList ? value.elements : [marker === 'constant' ? inner : value]
    ).map(canonical);
    members.set(name, {
      value: (aliasOf !== undefined && members.get(aliasOf)?.value) || first,
      aliasOf,
      otherValues: isMultiple ? rest : [],
      attributes: new Map(
        isMultiple ? [] : rest.map((item, at) => [attributes?.[at] ?? `item ${at + 2}`, item]),
      ),
      doc,
    });
  }
  for (const {
    arguments: [member, value = null],
  } of others) {
    if (member?.type !== 'MemberExpression') continue;
    members
      .get(textOf(member.property) ?? canonical(member.property))
      ?.otherValues.push(canonical(value));
  }
  readTable(options.get('labels'), members, true);
  const own = kind === 'IntFlag' ? 'keep' : /^(int)?Flag$/.test(kind) ? 'strict' : undefined;
  return { kind, boundary: textOf(options.get('boundary')) ?? own, members, shared };
}

/** Gives each member its label from a table, or else its fields. */
function readTable(
  table: Node | undefined,
  members: WrittenEnum['members'],
  byName: boolean,
  hasFields = false,
): void {
  const cells = new Map(entriesOf(table).map(({ name, value }) => [name, value]));
  const byValue = new Map(
    [...cells].flatMap(([name, cell]) => [
      [name, cell],
      [quoted(name), cell],
    ]),
  );
  for (const [name, { value, attributes }] of members) {
    const cell = byName ? cells.get(name) : byValue.get(value);
    if (!cell) continue;
    const found = hasFields ? entriesOf(cell) : [{ name: 'label', value: cell }];
    for (const each of found) attributes.set(each.name, canonical(each.value));
  }
}
