import { describe, expect, test } from 'vitest';
import { DEFINITIONS, DOCUMENTED_LIBRARY } from '../../harness/value-library.ts';
import { open } from './language-service.ts';

const IMPORTS = `import { Enum } from '@pyenum/enum-core';
import { except, extend, intEnum, intFlag, type NameOf, strEnum, subset, type ValueOf, valuesOf } from '@pyenum/enum-values';`;

describe.for([
  ['strEnum', "'a'", "'b'"],
  ['intEnum', '1', '2'],
  ['intFlag', '1', '2'],
  ['intFlag', '1', '2n'],
])('a written member of %s, %s and %s', ([define, first, second]) => {
  const text = `${IMPORTS}
const Kind = ${define}('Kind', {
  /** The usual one. */
  PLAIN: ${first},
  /** @deprecated */
  OLD: ${second},
}, { labels: { PLAIN: 'Usual' } });
const [Some, Rest, More] = [subset(Kind, 'OLD', 'PLAIN' as never), except(Kind, 'OLD'), extend(Kind, 'NEW')];
export const uses = [Kind.PLAIN, Rest.PLAIN, More.PLAIN];
Kind.OLD;
Some.OLD;`;
  const editor = open(text);

  test.for(['Kind', 'Rest', 'More'])('has its comment and its definition in %s', (name) => {
    expect(editor.comment(`${name}.|PLAIN`)).toBe('The usual one.');
    expect(editor.definitions(`${name}.|PLAIN`)).toEqual([`PLAIN: ${first},`]);
  });

  test('is renamed with its uses and its label', () => {
    expect(editor.errors()).toEqual([]);
    const renamed = text.replace(/(?<!')PLAIN/g, 'USUAL');
    expect(editor.renamed('Kind.|PLAIN', 'USUAL')).toBe(renamed);
    expect(editor.renamed('  |PLAIN', 'USUAL')).toBe(renamed);
  });

  test('is struck out if it is deprecated', () => {
    expect(editor.struckOut()).toEqual(['Kind.OLD;', 'Some.OLD;']);
  });
});

describe('types as they are shown', () => {
  const editor = open(`${IMPORTS}
const Status = strEnum('Status', 'DRAFT SENT', { labels: {} });
type Status = ValueOf<typeof Status>;
type StatusName = NameOf<typeof Status>;
const Step = intEnum('Step', ['ONE', 'TWO']);
type Step = ValueOf<typeof Step>;
const Size = intEnum('Size', { SMALL: 1, LARGE: 2 });
const Perm = intFlag('Perm', 'R W');
const Fewer = except(Size, 'SMALL'), More = extend(Step, 'THREE');
declare const step: Step;
const wrong: Status = step;
const name: StatusName = 'PAID';
const partial: Record<Step, string> = { [Step.ONE]: '' };
valuesOf(Enum('Color', 'RED'));`);

  test.for([
    ['Status', '{ readonly DRAFT: "draft"; readonly SENT: "sent"; }'],
    ['Step', '{ readonly ONE: 1; readonly TWO: 2; }'],
    ['Size', '{ readonly SMALL: 1; readonly LARGE: 2; }'],
    ['Perm', '{ readonly R: 1; readonly W: 2; } & Combinations<number>'],
    ['Fewer', '{ readonly LARGE: 2; }'],
    ['More', '{ readonly ONE: 1; readonly TWO: 2; readonly THREE: 3; }'],
  ])('%s is shown as its members', ([name, type]) => {
    expect(editor.tooltip(` |${name} =`)).toBe(`const ${name}: ${type}`);
  });

  test("errors name the user's types", () => {
    expect(editor.errors().map(({ message }) => message)).toEqual([
      "Type 'Step' is not assignable to type 'Status'.",
      `Type '"PAID"' is not assignable to type 'StatusName'.`,
      "Property '2' is missing in type '{ 1: string; }' but required in type 'Record<Step, string>'.",
      expect.stringMatching(/is not assignable to parameter of type 'EnumLike'/),
    ]);
  });

  test('members and the keys of labels are completed', () => {
    expect(editor.completions('labels: {|}')).toEqual(['DRAFT', 'SENT']);
    expect(editor.completions('[Step.|ONE')).toEqual(['ONE', 'TWO']);
  });
});

test("a library's users see the comments of members, through its declarations", () => {
  const names = Object.keys(DEFINITIONS);
  const uses = names.map((name) => `${name}.ZED;\n${name}.ALPHA;`);
  const editor = open([open(DOCUMENTED_LIBRARY).declarations(), ...uses].join('\n'));
  expect(editor.errors()).toEqual([]);
  expect(names.map((name) => editor.comment(`\n${name}.|ZED`))).toEqual(
    names.map((name) => `First of ${name}.`),
  );
  expect(editor.struckOut()).toEqual(names.map((name) => `${name}.ALPHA;`));
});

test('an error about distinct flags names both', () => {
  const editor = open(`${IMPORTS}
const Perm = intFlag('Perm', 'READ WRITE', { distinct: true });
const Notify = intFlag('Notify', { MAIL: 1, PUSH: 2 }, { distinct: true });
type Perm = ValueOf<typeof Perm>;
declare function can(needed: Perm): void;
can(Notify.PUSH);`);
  expect(editor.errors().map(({ message }) => message)).toEqual([
    `Argument of type '2 & OfFlag<"Notify">' is not assignable to parameter of type 'number & OfFlag<"Perm">'.`,
  ]);
});

test('the options of intEnum and intFlag are completed', () => {
  const editor = open(`${IMPORTS}
intEnum('Step', 'A B', {});
intFlag('Perm', 'R W', { });
intFlag('Mode', 'R W', { labels: {  } });`);
  expect(editor.completions("'A B', {|}")).toEqual(['labels', 'start']);
  expect(editor.completions("'R W', {| }")).toEqual(['bigint', 'distinct', 'labels']);
  expect(editor.completions('labels: { | }')).toEqual(['R', 'W']);
});
