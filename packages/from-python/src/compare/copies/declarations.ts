// Finds the declarations of a file that may be copies of an enum.

import type { Node, Program } from '@babel/types';
import { textOf } from '../canonical.ts';
import { unwrap } from './constants.ts';
import type { CopiedMember } from './copy.ts';
import { definerOf, isOpen, membersOf } from './members.ts';
import { Scope } from './scope.ts';

export interface Declaration {
  readonly name: string;
  readonly line: number;
  /** Its offsets in the script, with any `export` or `const` before it. */
  readonly start: number;
  readonly end: number;
  readonly members: readonly CopiedMember[];
  readonly isOpen: boolean;
  /** Whether it counts as a copy only if a comment says so. */
  readonly needsComment: boolean;
}

interface Place {
  readonly node: Node;
  readonly scope: Scope;
  readonly start: number;
  /** The name of the type or class around it. */
  readonly owner: string | undefined;
}

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value;

/** Nodes that hold no other, or none that matters. They are most of a tree. */
const LEAVES = new Set(
  'JSXIdentifier JSXText JSXClosingElement StringLiteral NumericLiteral ImportDeclaration'.split(
    ' ',
  ),
);

/** Adds the nodes directly inside a node to those that are `waiting` to be visited. */
function addParts({ node, scope, start, owner }: Place, waiting: Place[]): void {
  const { type } = node;
  const isBlock = type === 'Program' || type === 'BlockStatement' || type === 'TSModuleBlock';
  const inner = isBlock ? new Scope(node.body, scope) : scope;
  const name = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : owner;
  // A comment above `export const A = …` is meant for `A`.
  let leading: Node | null | undefined;
  if (type === 'ExportNamedDeclaration') leading = node.declaration;
  if (type === 'VariableDeclaration') leading = node.declarations[0];
  for (const value of Object.values(node)) {
    if (typeof value !== 'object' || value === node.loc) continue;
    for (const part of Array.isArray(value) ? value : [value]) {
      if (!isNode(part) || LEAVES.has(part.type)) continue;
      if (part.type === 'Identifier' && !part.typeAnnotation) continue;
      const from = part === leading ? start : (part.start as number);
      waiting.push({ node: part, scope: inner, start: from, owner: name });
    }
  }
}

const isListOfValues = (node: Node, scope: Scope): boolean => {
  const { inner, isConst } = unwrap(node);
  if (inner.type === 'CallExpression') return definerOf(inner, scope) !== undefined;
  return isConst && inner.type !== 'Identifier';
};

/** Whether a type writes out a literal. One that only joins other types is checked by the compiler. */
const isUnion = (node: Node): boolean =>
  node.type === 'TSLiteralType' ||
  (node.type === 'TSUnionType' && node.types.some(isUnion)) ||
  (node.type === 'TSParenthesizedType' && isUnion(node.typeAnnotation));

/** The node that names a declaration, the one that has its members, and whether it is a copy as it stands. */
function shapeOf({ node, scope }: Place): [id: Node, body: Node, isCopy: boolean] | undefined {
  switch (node.type) {
    case 'TSEnumDeclaration':
      return scope.partsOf(node)[0] === node ? [node.id, node, true] : undefined;
    case 'TSTypeAliasDeclaration':
      return [node.id, node.typeAnnotation, isUnion(node.typeAnnotation)];
    case 'VariableDeclarator':
      return node.init ? [node.id, node.init, isListOfValues(node.init, scope)] : undefined;
    case 'ClassProperty':
    case 'TSPropertySignature': {
      const value = node.type === 'ClassProperty' ? node.value : undefined;
      if (value && isListOfValues(value, scope)) return [node.key, value, true];
      const type = node.typeAnnotation;
      if (type?.type !== 'TSTypeAnnotation') return undefined;
      return [node.key, type.typeAnnotation, isUnion(type.typeAnnotation)];
    }
    default:
      return undefined;
  }
}

/** Each declaration that lists values, at any depth, in the order of the file. */
export function declarationsIn(program: Program): Declaration[] {
  const found: Declaration[] = [];
  const waiting: Place[] = [{ node: program, scope: new Scope([]), start: 0, owner: undefined }];
  for (let place = waiting.pop(); place; place = waiting.pop()) {
    addParts(place, waiting);
    const shape = shapeOf(place);
    if (!shape) continue;
    const [id, body, isCopy] = shape;
    const own = id.type === 'Identifier' ? id.name : textOf(id);
    const members = membersOf({ node: body, scope: place.scope });
    if (own === undefined || !members?.length) continue;
    // A field's name alone, such as `status`, says too little to pair it by.
    const isField = 'key' in place.node && body.type.startsWith('TS') && !unwrap(body).isConst;
    found.push({
      name: isField ? `${place.owner ?? ''}.${own}` : own,
      line: id.loc?.start.line as number,
      start: place.start,
      end: body.end as number,
      members,
      isOpen: isOpen(body),
      needsComment: !isCopy,
    });
  }
  return found.sort((a, b) => a.start - b.start);
}
