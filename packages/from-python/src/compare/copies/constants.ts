// Works out constant expressions, as TypeScript does for an enum's members. No code is run.

import type { Node } from '@babel/types';
import { canonical, textOf } from '../canonical.ts';
import type { Scope } from './scope.ts';

export type Constant = string | number | bigint | boolean;

/** The values of the members that stand before this one in its enum, as `A` and as `Enum.A`. */
export type Earlier = ReadonlyMap<string, Constant | undefined>;

/** JavaScript's own operators, so each also takes two bigints, and `+` takes strings. */
const OPERATORS: Record<string, (a: number, b: number) => Constant> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
};
const SIGNS: Record<string, (a: number) => Constant> = {
  '-': (a) => -a,
  '+': (a) => +a,
  '~': (a) => ~a,
};
/** A bigint's shift or power past this would take long, and is no value of an enum. */
const MOST_BITS = 65_536;

/** An expression without the assertions and the `Object.freeze` around it. */
export function unwrap(node: Node): { inner: Node; isConst: boolean } {
  if (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') {
    const { inner, isConst } = unwrap(node.expression);
    const type = node.typeAnnotation;
    const says = type.type === 'TSTypeReference' && canonical(type.typeName) === 'const';
    return { inner, isConst: isConst || says };
  }
  if (node.type === 'TSSatisfiesExpression') return unwrap(node.expression);
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const { object, property } = node.callee;
    const [argument] = node.arguments;
    const isFreeze = object.type === 'Identifier' && object.name === 'Object';
    if (argument && isFreeze && canonical(property) === 'freeze')
      return { inner: unwrap(argument).inner, isConst: true };
  }
  return { inner: node, isConst: false };
}

const known = new WeakMap<Node, Constant | undefined>();

/** The value of an expression, or `undefined` if the file alone does not tell it. */
export function constantOf(node: Node, scope: Scope, earlier?: Earlier): Constant | undefined {
  if (!known.has(node)) {
    // An expression that leads back to itself finds this.
    known.set(node, undefined);
    try {
      known.set(node, evaluate(unwrap(node).inner, scope, earlier));
    } catch (error) {
      // The operator threw, as it would at run time: `1n + 1`, or `1n / 0n`.
      if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    }
  }
  return known.get(node);
}

function evaluate(node: Node, scope: Scope, earlier?: Earlier): Constant | undefined {
  const read = (each: Node): Constant | undefined => constantOf(each, scope, earlier);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'BigIntLiteral':
      return BigInt(node.value);
    case 'TSLiteralType':
      return read(node.literal);
    case 'TemplateLiteral': {
      const parts = node.expressions.map(read);
      if (parts.includes(undefined)) return undefined;
      return node.quasis.map(({ value }, at) => `${value.cooked}${parts[at] ?? ''}`).join('');
    }
    case 'UnaryExpression': {
      const operand = read(node.argument);
      return operand === undefined ? undefined : SIGNS[node.operator]?.(operand as number);
    }
    case 'BinaryExpression': {
      const [a, b] = [read(node.left), read(node.right)];
      if (a === undefined || b === undefined) return undefined;
      const grows = node.operator === '<<' || node.operator === '**';
      if (grows && typeof b === 'bigint' && b > MOST_BITS) return undefined;
      return OPERATORS[node.operator]?.(a as number, b as number);
    }
    case 'Identifier': {
      if (earlier?.has(node.name)) return earlier.get(node.name);
      const binding = scope.value(node.name);
      return binding && constantOf(binding.node, binding.scope);
    }
    case 'MemberExpression': {
      const name = node.computed ? textOf(node.property) : canonical(node.property);
      return node.object.type === 'Identifier'
        ? earlier?.get(`${node.object.name}.${name}`)
        : undefined;
    }
    default:
      return undefined;
  }
}
