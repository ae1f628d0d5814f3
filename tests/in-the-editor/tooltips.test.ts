import { expect, test } from 'vitest';
import { blocksOf } from '../../harness/manual/blocks.ts';
import { PAGES } from '../../harness/manual/pages.ts';
import { IMPORTS, NAMES } from './kinds.ts';
import { open } from './language-service.ts';

const editor = open(`${IMPORTS}
export const Color = core.Enum('Color', 'RED GREEN BLUE');
export const Perm = Flag('Perm', { R: 4, W: 2, X: 1 });
export const red = Color.RED, ok = HTTPStatus.OK, found = Color(1), read = Perm.R, both = Perm.R.or(Perm.W);
const Word = core.StrEnum('Word', '${NAMES.join(' ')}');
type Word = MemberOf<typeof Word>;
type WordValue = ValueOf<typeof Word>;
type WordName = NameOf<typeof Word>;
declare const word: Word, value: WordValue, name: WordName, status: HTTPStatus, method: HTTPMethod;
word.match({ ALPHA: () => 1 });
Perm.R.or(word);
`);

test.for([
  ['red', 'Member<"Color", "RED", number, NamesOf<["Color"]>>'],
  ['ok', 'EnumMember<["HTTPStatus", "OK", 200]>'],
  ['found', 'AnyMemberOf<["Color"]>'],
  ['read', 'FlagValue<"R", 4, TraitsOf<["Perm"]>>'],
  ['both', 'Combination<TraitsOf<["Perm"]>>'],
])('%s has a short tooltip', ([name, type]) => {
  expect(editor.tooltip(` |${name} =`).replace('core.', '')).toBe(`const ${name}: ${type}`);
});

test.for([
  ['value', 'WordValue'],
  ['name', 'WordName'],
  ['status', 'HTTPStatus'],
  ['method', 'HTTPMethod'],
])('a %s is shown as %s', ([name, type]) => {
  expect(editor.tooltip(`, |${name}:`)).toBe(`const ${name}: ${type}`);
});

test('a missing arm and a wrong operand name the enum, briefly', () => {
  const [arm, operand] = editor.errors().map(({ message }) => message);
  expect(arm).toContain('EveryArm<Word, ');
  expect(operand).toMatch(/^Argument of type 'Word' .*"Perm"/);
  expect(Math.max(arm.length, operand.length)).toBeLessThan(200);
});

test('emitted declarations spell out what the labels stand for', () => {
  const emitted = editor.declarations();
  expect(emitted).toContain('Member<"Color", "RED", number, "RED" | "GREEN" | "BLUE">');
  expect(emitted).toContain('names: "R" | "W" | "X"');
  expect(emitted).not.toMatch(/\["(Color|Perm|HTTPStatus)"/);
});

test('names in a string have no entry to go to', () => {
  expect(editor.definitions('Color.|RED')).toEqual([]);
});

test("a tuple's fields are named by fromObject and by a class, and not by a call", () => {
  const { code } = blocksOf(PAGES.editor).find((each) => each.code.includes('class Point'));
  const tuples = open(`${code.replace(/^console.*/m, '')}
    const point = new Point(1, 2);
    const Pair = NamedTuple('Pair', 'left right');
    Pair(3, 4);
    Pair.fromObject({});`);
  expect(tuples.parameters('new Point(|1')).toEqual(['x', 'y']);
  expect(tuples.tooltip('const |point')).toBe('const point: Point');
  expect(tuples.completions('fromObject({|}')).toEqual(['left', 'right']);
  expect(tuples.parameters('Pair(|3')).toEqual(['items_0', 'items_1']);
  expect(tuples.tooltip('|Pair(3')).toContain('NamedTuple<{ left: unknown; right: unknown; }');
});
