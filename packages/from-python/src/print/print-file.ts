import type { Finding } from '../finding.ts';
import {
  type Compound,
  compoundsIn,
  type Declaration,
  type EnumModel,
  isEnum,
  type Model,
  type Value,
} from '../model/model.ts';
import { HEADER } from './header.ts';
import { quoted } from './literals.ts';
import { printEnum, printTuple } from './print-enum.ts';
import { printFields, printPlain } from './print-plain.ts';
import { printValues } from './print-values.ts';
import type { Writer } from './writer.ts';

/** Before the name of a package: `@pyenum/`, or `pyenum/` in the install from git. */
export type Scope = '@pyenum/' | 'pyenum/';

const PACKAGES: Record<string, string> = {
  Flag: 'enum-flags',
  IntFlag: 'enum-flags',
  NamedConstant: 'named-constant',
  constant: 'named-constant',
  skip: 'named-constant',
  NamedTuple: 'named-tuple',
  field: 'named-tuple',
};
/** The imports that are types. */
export const TYPES = ['MemberOf', 'ValueOf'];

/** Biome's rules that Python's own names and values can break, with the code that does. */
const UNAVOIDABLE = {
  noApproximativeNumericConstant: /\b(0\.(434|693|707)|1\.4(14|4[23])|2\.(30[23]|718)|3\.14[12])/,
  noThenProperty: /(^ +|[{,] )then: /m,
};

export interface Printed {
  readonly text: string;
  /** The packages that it imports. */
  readonly imports: readonly string[];
}

export function printFile(model: Model, scope: Scope, findings: Finding[]): Printed {
  const used = new Set<string>();
  const taken = new Set(model.exportNames.values());
  const writer: Writer = {
    nameOf: (declaration) => model.exportNames.get(declaration) as string,
    use(name) {
      used.add(name);
      return name;
    },
    derive(wish) {
      let name = wish;
      while (taken.has(name)) name += '_';
      taken.add(name);
      if (name !== wish) {
        findings.push({
          level: 'note',
          text: `${name} is so called because a class is called ${wish}.`,
        });
      }
      return name;
    },
  };
  const everything = model.declarations.filter(isEnum).flatMap(compoundsIn);
  const instances = instancesIn(everything);
  const blocks = model.declarations.map((each) => {
    if (!isEnum(each)) return printTuple(each, instances.get(each) ?? [], writer);
    const print = model.form === 'objects' ? printEnum : printPlain;
    const lines = each.definer ? printValues(each, each.definer, writer) : print(each, writer);
    return [...lines, ...emptyLabelOf(each, writer), ...printFields(each, writer)];
  });
  const imports = importsOf(used, scope, model.form === 'values' ? 'enum-values' : 'enum-core');
  const lines = [...imports].map(
    ([from, names]) => `import { ${names.join(', ')} } from '${from}';`,
  );
  const body = [lines, ...blocks]
    .filter((block) => block.length)
    .map((block) => `\n${block.join('\n')}\n`)
    .join('');
  const waivers = Object.entries(UNAVOIDABLE)
    .filter(([, code]) => code.test(body))
    .map(([rule]) => `// biome-ignore-all lint/suspicious/${rule}: Python has it so\n`);
  const text = `${HEADER}\n${waivers.join('')}${body}`;
  return { text, imports: [...imports.keys()] };
}

function emptyLabelOf(model: EnumModel, { nameOf, derive }: Writer): string[] {
  if (model.emptyLabel === undefined) return [];
  const name = nameOf(model);
  return [
    `/** The label of choosing no \`${name}\`. */`,
    `export const ${derive(`${name}EmptyLabel`)} = ${quoted(model.emptyLabel)};`,
  ];
}

function instancesIn(values: readonly Compound[]): Map<Declaration, (readonly Value[])[]> {
  const instances = new Map<Declaration, (readonly Value[])[]>();
  for (const value of values) {
    if (value.type !== 'tuple') continue;
    if (!instances.get(value.of)?.push(value.items)) instances.set(value.of, [value.items]);
  }
  return instances;
}

function importsOf(used: ReadonlySet<string>, scope: Scope, main: string): Map<string, string[]> {
  // As Biome sorts them: by letter, and a capital before its small letter.
  const rank = (name: string): string =>
    name.replace(/./g, (letter) => letter.toLowerCase() + Number(letter >= 'a'));
  const names = [...used].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  const packageOf = (name: string): string => scope + (PACKAGES[name] ?? main);
  return new Map(
    [...new Set(names.map(packageOf))]
      .sort()
      .map((from) => [
        from,
        names
          .filter((name) => packageOf(name) === from)
          .map((name) => (TYPES.includes(name) ? `type ${name}` : name)),
      ]),
  );
}
