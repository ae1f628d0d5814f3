import { times } from './inputs.ts';

/** One file, written with pyenum and, unless its name says otherwise, with `as const` objects. */
export interface Program {
  readonly name: string;
  readonly ours: string;
  readonly theirs: string;
  /** The highest ratio of the times that is aimed for. */
  readonly target: number;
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

const VALUES =
  "import { except, extend, intEnum, nameOf, strEnum, subset, type ValueOf } from '@pyenum/enum-values';\n";

const names = (count: number, prefix: string): string[] =>
  times(count, (index) => `${prefix}_${index}`);

/** A call for each form of a value enum's source. */
const CALLS = {
  'written values': (name: string, count: number) =>
    `intEnum('${name}', { ${entries(count, `${name}_`)} })`,
  'names counted in a text': (name: string, count: number) =>
    `intEnum('${name}', '${names(count, name).join(' ')}')`,
  'names counted in a list': (name: string, count: number) =>
    `intEnum('${name}', ${JSON.stringify(names(count, name))})`,
  'names of strings': (name: string, count: number) =>
    `strEnum('${name}', '${names(count, name).join(', ')}')`,
};

const valuePrograms = Object.entries(CALLS).flatMap(([form, call]): Program[] => {
  const target = form === 'written values' ? 2 : 3;
  const one = (name: string, count: number): string => `
    export const ${name} = ${call(name, count)};
    export type ${name} = ValueOf<typeof ${name}>;
    export const first${name}: ${name} = ${name}.${name}_1;`;
  const derived = `
    export const found = nameOf(Big, firstBig);
    export const some = [subset(Big, 'Big_1').Big_1, except(Big, 'Big_1').Big_2, extend(Big, 'NEW').NEW];`;
  return [
    {
      name: `value enum, ${form}: 1,000 members`,
      target,
      ours: VALUES + one('Big', 1000),
      theirs: theirs('Big', 1000),
    },
    {
      name: `value enum, ${form}: 200 enums of 20`,
      target,
      ours: VALUES + times(200, (type) => one(`E${type}`, 20)).join(''),
      theirs: times(200, (type) => theirs(`E${type}`, 20)).join(''),
    },
    {
      name: `value enum, ${form}: 2,000 members beside 200, with derived enums`,
      target: 15,
      ours: VALUES + one('Big', 2000) + derived,
      theirs: VALUES + one('Big', 200) + derived,
    },
  ];
});

export const PROGRAMS: readonly Program[] = [
  ...valuePrograms,
  {
    name: '1,000 members and a `match`',
    target: 3,
    ours: `${IMPORT}${ours('Big', 1000)}
      export const rank = (member: Big): number => member.match({ ${arms} });`,
    theirs: `${theirs('Big', 1000)}
      const arms: Record<keyof typeof Big, () => number> = { ${arms} };
      export const rank = (name: keyof typeof Big): number => arms[name]();`,
  },
  {
    name: '200 enums of 20 members',
    target: 3,
    ours: IMPORT + times(200, (type) => ours(`E${type}`, 20)).join(''),
    theirs: times(200, (type) => theirs(`E${type}`, 20)).join(''),
  },
];
