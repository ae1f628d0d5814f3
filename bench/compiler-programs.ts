import { times } from './inputs.ts';

/** One file, written with pyenum and with `as const` objects. */
export interface Program {
  readonly name: string;
  readonly ours: string;
  readonly theirs: string;
}

const IMPORT = "import { Enum, type MemberOf } from '@pyenum/enum-core';\n";

const entries = (count: number, prefix: string): string =>
  times(count, (index) => `${prefix}${index}: ${index}`).join(', ');

const ours = (name: string, count: number): string => `
  export const ${name} = Enum('${name}', { ${entries(count, `${name}_`)} });
  export type ${name} = MemberOf<typeof ${name}>;
  export const first${name}: ${name} = ${name}.${name}_1;`;

const theirs = (name: string, count: number): string => `
  export const ${name} = { ${entries(count, `${name}_`)} } as const;
  export type ${name} = (typeof ${name})[keyof typeof ${name}];
  export const first${name}: ${name} = ${name}.${name}_1;`;

const arms = times(1000, (index) => `Big_${index}: () => ${index}`).join(', ');

export const PROGRAMS: readonly Program[] = [
  {
    name: '1,000 members and a `match`',
    ours: `${IMPORT}${ours('Big', 1000)}
      export const rank = (member: Big): number => member.match({ ${arms} });`,
    theirs: `${theirs('Big', 1000)}
      const arms: Record<keyof typeof Big, () => number> = { ${arms} };
      export const rank = (name: keyof typeof Big): number => arms[name]();`,
  },
  {
    name: '200 enums of 20 members',
    ours: IMPORT + times(200, (type) => ours(`E${type}`, 20)).join(''),
    theirs: times(200, (type) => theirs(`E${type}`, 20)).join(''),
  },
];
