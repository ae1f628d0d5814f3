import type { Node, TSEnumDeclaration } from '@babel/types';

/** What a name was declared as, and the scope in which to read that. */
export interface Binding {
  readonly node: Node;
  readonly scope: Scope;
}

/** The names that a file, a namespace or a block declares. Values and types are kept apart. */
export class Scope {
  private readonly statements: readonly Node[];
  private readonly outer: Scope | undefined;
  private declared: Map<string, Node[]> | undefined;

  constructor(statements: readonly Node[], outer?: Scope) {
    this.statements = statements;
    this.outer = outer;
  }

  /** A constant's initial value, an enum, or an import's specifier. */
  value(name: string): Binding | undefined {
    return this.find(name);
  }

  /** What a type alias stands for. */
  type(name: string): Binding | undefined {
    return this.find(`type ${name}`);
  }

  /** All the declarations of an enum, as TypeScript merges those of one name. */
  partsOf(node: TSEnumDeclaration): TSEnumDeclaration[] {
    const all = this.own().get(node.id.name) ?? [];
    return all.includes(node) ? all.filter((each) => each.type === 'TSEnumDeclaration') : [node];
  }

  private find(key: string): Binding | undefined {
    const [node] = this.own().get(key) ?? [];
    return node ? { node, scope: this } : this.outer?.find(key);
  }

  private own(): Map<string, Node[]> {
    if (this.declared) return this.declared;
    this.declared = new Map();
    for (const [key, node] of this.statements.flatMap(declarationsIn)) {
      if (!this.declared.get(key)?.push(node)) this.declared.set(key, [node]);
    }
    return this.declared;
  }
}

function declarationsIn(node: Node): [key: string, node: Node][] {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.declaration ? declarationsIn(node.declaration) : [];
    case 'ImportDeclaration':
      return node.specifiers.map((each) => [each.local.name, each]);
    case 'TSEnumDeclaration':
      return [[node.id.name, node]];
    case 'TSTypeAliasDeclaration':
      return [[`type ${node.id.name}`, node.typeAnnotation]];
    case 'VariableDeclaration':
      // A variable may change, so it is bound to its declaration, which has no value.
      return node.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier' ? [[id.name, (node.kind === 'const' && init) || node]] : [],
      );
    default:
      return [];
  }
}
