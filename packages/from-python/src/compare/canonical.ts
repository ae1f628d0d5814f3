import type { Node } from '@babel/types';
import { isIdentifier } from '../model/reserved-names.ts';
import { key, literal, quoted } from '../print/literals.ts';

const LAYOUT = new Set(
  'type start end loc range extra leadingComments innerComments trailingComments'.split(' '),
);
const NUMBERS: Record<string, string> = {
  'Number.NaN': 'NaN',
  'Number.POSITIVE_INFINITY': 'Infinity',
  'Number.NEGATIVE_INFINITY': '-Infinity',
};

/** The text of a string, in whichever quotes. */
export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  const isConstant = node?.type === 'TemplateLiteral' && !node.expressions.length;
  return isConstant ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** The name that a property defines. A bare `__proto__` defines none: it sets the prototype. */
export function nameOf(property: Node): string | undefined {
  if (property.type !== 'ObjectProperty') return undefined;
  const { key: node, computed } = property;
  if (node.type === 'NumericLiteral') return String(node.value);
  const name = node.type === 'Identifier' && !computed ? node.name : textOf(node);
  return name === '__proto__' && !computed ? undefined : name;
}

/**
 * What some code says, as text that is the same however a formatter has laid it out. Data reads as
 * it is written. For any other syntax, all of its tree counts.
 */
export function canonical(node: Node | null): string {
  if (!node) return '';
  const list = (nodes: readonly (Node | null)[]): string => nodes.map(canonical).join(', ');
  const text = textOf(node);
  if (text !== undefined) return quoted(text);
  switch (node.type) {
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return literal(node.value);
    case 'BigIntLiteral':
      return literal(BigInt(node.value));
    case 'NullLiteral':
      return 'null';
    case 'Identifier':
      return node.typeAnnotation ? `${node.name}: ${canonical(node.typeAnnotation)}` : node.name;
    case 'UnaryExpression':
      return node.operator === '-' ? `-${canonical(node.argument)}` : tree(node);
    case 'ArrayExpression':
      return node.elements.includes(null) ? tree(node) : `[${list(node.elements)}]`;
    case 'ObjectExpression':
      return `{ ${list(node.properties)} }`;
    case 'ObjectProperty': {
      const name = nameOf(node);
      return name === undefined ? tree(node) : `${key(name)}: ${canonical(node.value)}`;
    }
    case 'MemberExpression': {
      const name = node.computed ? textOf(node.property) : canonical(node.property);
      if (name === undefined) return tree(node);
      const read = canonical(node.object) + (isIdentifier(name) ? `.${name}` : `[${quoted(name)}]`);
      return Object.hasOwn(NUMBERS, read) ? (NUMBERS[read] as string) : read;
    }
    case 'CallExpression':
    case 'NewExpression': {
      const types = node.typeParameters ? `<${list(node.typeParameters.params)}>` : '';
      const start = node.type === 'NewExpression' ? 'new ' : '';
      return `${start}${canonical(node.callee)}${types}(${list(node.arguments)})`;
    }
    case 'TSUnionType':
      return node.types.map(canonical).sort().join(' | ');
    case 'TSParenthesizedType':
      return canonical(node.typeAnnotation);
    default:
      return /^TS\w+Keyword$/.test(node.type) ? node.type.slice(2, -7).toLowerCase() : tree(node);
  }
}

function tree(node: Node): string {
  const part = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(part)}]`;
    const isNode = typeof value === 'object' && value !== null && 'type' in value;
    return isNode ? canonical(value as Node) : JSON.stringify(value);
  };
  const parts = Object.entries(node).filter(([name]) => !LAYOUT.has(name));
  return `${node.type}(${parts.map(([name, value]) => `${name}=${part(value)}`)})`;
}
