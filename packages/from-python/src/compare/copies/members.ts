// The members of each kind of copy: a native enum, an object, an array, a union and a value enum.

import type { CallExpression, Node, TSEnumDeclaration } from '@babel/types';
import { splitNames } from '@pyenum/internal/names';
import { canonical, nameOf, textOf } from '../canonical.ts';
import { type Constant, constantOf, unwrap } from './constants.ts';
import { type CopiedMember, valueText } from './copy.ts';
import type { Binding, Scope } from './scope.ts';

/** Gives `undefined` for code that is no list of values. */
type Members = readonly CopiedMember[] | undefined;

const DEFINERS = ['strEnum', 'intEnum', 'intFlag'];
/** One such item shows that an object or an array is some other data. */
const NO_VALUE = /^(Object|Array|ArrowFunction|Function|New)Expression$|^JSX|^ObjectMethod$/;
const NOTHING = /^(NullLiteral|TS(Null|Undefined|Never)Keyword)$/;
const ANY_VALUE = /^TS(String|Number)Keyword$/;

const memberAt = (node: Node, name?: string, value?: Constant): CopiedMember => ({
  name,
  value: value === undefined ? undefined : valueText(value),
  start: node.start as number,
  end: node.end as number,
});

const known = new WeakMap<Node, Members>();

/**
 * The members of a declaration, a type or an expression. One that includes another shares its
 * members, so that a comment on a member holds wherever it is used.
 */
export function membersOf({ node, scope }: Binding): Members {
  if (!known.has(node)) {
    // A declaration that leads back to itself finds this.
    known.set(node, undefined);
    const members = read(unwrap(node).inner, scope);
    known.set(node, members && [...new Set(members)]);
  }
  return known.get(node);
}

function read(node: Node, scope: Scope): Members {
  const follow = (binding: Binding | undefined): Members => binding && membersOf(binding);
  switch (node.type) {
    case 'TSEnumDeclaration':
      return scope.partsOf(node).flatMap((part) => ofEnum(part, scope));
    case 'ObjectExpression':
      return withoutOverridden(ofItems(node.properties, scope));
    case 'ArrayExpression':
      return ofItems(node.elements, scope);
    case 'CallExpression':
      return ofValueEnum(node, scope);
    case 'Identifier':
      return follow(scope.value(node.name));
    case 'TSLiteralType':
      return [memberAt(node, undefined, constantOf(node, scope))];
    case 'TSUnionType':
      return node.types
        .filter((each) => !NOTHING.test(each.type) && !isOpen(each))
        .flatMap((each) => membersOf({ node: each, scope }) ?? memberAt(each));
    case 'TSParenthesizedType':
      return read(node.typeAnnotation, scope);
    case 'TSTypeReference':
      return follow(scope.type(canonical(node.typeName)));
    default:
      return undefined;
  }
}

/** Whether a type takes any string or number, beside the literals that it lists. */
export function isOpen(node: Node): boolean {
  if (node.type === 'TSParenthesizedType') return isOpen(node.typeAnnotation);
  if (node.type === 'TSUnionType' || node.type === 'TSIntersectionType')
    return node.types.some(isOpen);
  return ANY_VALUE.test(node.type);
}

function ofEnum(node: TSEnumDeclaration, scope: Scope): CopiedMember[] {
  const earlier = new Map<string, Constant | undefined>();
  // In a declared enum that is not `const`, a member with no value is computed elsewhere.
  const counts = !node.declare || node.const;
  let next: number | undefined = 0;
  return node.members.map((member) => {
    const name = textOf(member.id) ?? canonical(member.id);
    const implied: number | undefined = counts ? next : undefined;
    const value = member.initializer ? constantOf(member.initializer, scope, earlier) : implied;
    earlier.set(name, value).set(`${node.id.name}.${name}`, value);
    next = typeof value === 'number' ? value + 1 : undefined;
    return memberAt(member, name, value);
  });
}

const propertyOf = (node: Node | undefined, name: string): Node | undefined =>
  node?.type === 'ObjectExpression'
    ? node.properties
        .filter((each) => each.type === 'ObjectProperty')
        .find((each) => nameOf(each) === name)?.value
    : undefined;

/** The value in an item, which may be an option: `{ value, label }` or `[value, label]`. */
function valueIn(item: Node): Node {
  const { inner } = unwrap(item.type === 'ObjectProperty' ? item.value : item);
  const isPair = inner.type === 'ArrayExpression' && item.type !== 'ObjectProperty';
  return (isPair ? inner.elements[0] : propertyOf(inner, 'value')) ?? inner;
}

function ofItems(items: readonly (Node | null)[], scope: Scope): Members {
  const present = items.filter((item) => item !== null);
  if (present.some((item) => NO_VALUE.test(valueIn(item).type))) return undefined;
  return present.flatMap((item) => {
    if (item.type === 'SpreadElement')
      return membersOf({ node: item.argument, scope }) ?? memberAt(item);
    const value = valueIn(item);
    return NOTHING.test(value.type) ? [] : memberAt(item, nameOf(item), constantOf(value, scope));
  });
}

const withoutOverridden = (members: Members): Members =>
  members && [...new Map(members.map((each) => [each.name ?? each, each])).values()];

/** The function of `@pyenum/enum-values` that a call names, under whatever name it was imported. */
export function definerOf({ callee }: CallExpression, scope: Scope): string | undefined {
  let name: Node = callee.type === 'MemberExpression' ? callee.property : callee;
  if (callee.type === 'Identifier') {
    const declared = scope.value(callee.name)?.node;
    if (declared?.type === 'ImportSpecifier') name = declared.imported;
  }
  return name.type === 'Identifier' && DEFINERS.includes(name.name) ? name.name : undefined;
}

function ofValueEnum(call: CallExpression, scope: Scope): Members {
  const definer = definerOf(call, scope);
  const [, source, options] = call.arguments;
  if (!definer || !source) return undefined;
  const text = constantOf(source, scope);
  const names =
    typeof text === 'string'
      ? splitNames(text).map((name): [Node, Constant] => [source, name])
      : listedNames(source, scope);
  if (!names) return membersOf({ node: source, scope });

  const start = startOf(options, scope);
  function valueAt(name: string, position: number): Constant | undefined {
    if (definer === 'strEnum') return name.toLowerCase();
    if (definer === 'intFlag') return 1n << BigInt(position);
    return start === undefined ? undefined : start + BigInt(position);
  }
  // After a spread, the position of a name is not known.
  const isCounted = definer === 'strEnum' || names.every(([, name]) => name !== undefined);
  return names.map(([node, name], position) =>
    typeof name === 'string' && isCounted
      ? memberAt(node, name, valueAt(name, position))
      : memberAt(node),
  );
}

function listedNames(source: Node, scope: Scope): [Node, Constant | undefined][] | undefined {
  const { inner } = unwrap(source);
  const binding = inner.type === 'Identifier' ? scope.value(inner.name) : { node: inner, scope };
  const list = binding && unwrap(binding.node).inner;
  if (!binding || list?.type !== 'ArrayExpression') return undefined;
  return list.elements.flatMap((each) => (each ? [[each, constantOf(each, binding.scope)]] : []));
}

/** The first value of an `intEnum`, or `undefined` if its options hide that. */
function startOf(options: Node | undefined, scope: Scope): bigint | undefined {
  if (!options) return 1n;
  const { inner } = unwrap(options);
  if (inner.type !== 'ObjectExpression' || !inner.properties.every(nameOf)) return undefined;
  const written = propertyOf(inner, 'start');
  const start = written ? constantOf(written, scope) : 1;
  return typeof start === 'bigint' || Number.isSafeInteger(start)
    ? BigInt(start as number)
    : undefined;
}
