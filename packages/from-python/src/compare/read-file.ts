// Reads a generated file as text. It is never run: somebody may have edited it.

import { parse } from '@babel/parser';
import type { CallExpression, Node, Statement } from '@babel/types';
import { quoted } from '../print/literals.ts';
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
  readonly origin: string | undefined;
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
  /** Every statement, and every imported name, by its canonical text. */
  readonly statements: Map<string, WrittenStatement>;
}

const ORIGIN = /\s*From `(.*)`\.$/;
/** The exports that go with an enum. A class may have such a name too, but has an origin. */
const DERIVED = /(Value|Labels|LabelsByName|Names)_*$/;

/** Throws a `SyntaxError` for text that is no TypeScript. */
export function readFile(text: string): WrittenFile {
  const { body } = parse(text, { sourceType: 'module', plugins: ['typescript'] }).program;
  const file: WrittenFile = { enums: new Map(), statements: new Map() };
  for (const statement of body) {
    const line = statement.loc?.start.line ?? 0;
    if (statement.type === 'EmptyStatement') continue;
    if (statement.type === 'ImportDeclaration' && statement.specifiers.length) {
      for (const each of statement.specifiers) {
        const name = each.type === 'ImportSpecifier' ? canonical(each.imported) : each.type;
        const entry = `import ${name} as ${each.local.name} from ${statement.source.value}`;
        file.statements.set(entry, { owner: undefined, line });
      }
    } else file.statements.set(canonical(statement), { owner: readExport(statement, file), line });
  }
  return file;
}

function docOf(node: Node): string {
  const text = node.leadingComments?.filter(({ value }) => /^\*/.test(value)).at(-1)?.value ?? '';
  return text
    .replace(/^\s*\*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Adds to the file what an export says of an enum, and returns that enum's name. */
function readExport(statement: Statement, { enums }: WrittenFile): string | undefined {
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
    return written ? name : name.replace(DERIVED, '');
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
    readLabels(source, enums.get(owner) as WrittenEnum, /ByName_*$/.test(name));
    return owner;
  }
  const [call, ...others] = callsIn(source);
  if (call || source.type === 'ObjectExpression') {
    enums.set(name, { origin, doc, ...readDefinition(call ?? source, others) });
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

function readDefinition(node: Node, others: CallExpression[]): Omit<WrittenEnum, 'origin' | 'doc'> {
  const isCall = node.type === 'CallExpression';
  const kind = isCall ? canonical(node.callee) : 'plain';
  const options = new Map(
    entriesOf(isCall ? node.arguments[2] : undefined).map((each) => [
      each.name,
      textOf(each.value),
    ]),
  );
  const attributes = options.get('init')?.split(' ').slice(1);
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
  const own = kind === 'Flag' ? 'strict' : kind === 'IntFlag' ? 'keep' : undefined;
  return { kind, boundary: options.get('boundary') ?? own, members, shared };
}

function readLabels(table: Node, { members }: WrittenEnum, byName: boolean): void {
  const labels = new Map(entriesOf(table).map(({ name, value }) => [name, canonical(value)]));
  const byValue = new Map(
    [...labels].flatMap(([name, label]) => [
      [name, label],
      [quoted(name), label],
    ]),
  );
  for (const [name, { value, attributes }] of members) {
    const label = byName ? labels.get(name) : byValue.get(value);
    if (label !== undefined) attributes.set('label', label);
  }
}
