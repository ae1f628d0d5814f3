import { expect, test } from 'vitest';
import { blocksOf } from '../../harness/manual/blocks.ts';
import { PAGES } from '../../harness/manual/pages.ts';
import { ts } from '../../harness/typescript.ts';
import { open } from './language-service.ts';

const { code } = blocksOf(PAGES.editor).find((each) => each.code.includes('const colors'));
const WITH_AUTO = `
import { type AutoMarker, auto } from '@pyenum/enum-core';
const sizes = { SMALL: auto() as AutoMarker, LARGE: auto() as AutoMarker } as const;
export const Size: EnumType<'Size', typeof sizes> = Enum('Size', sizes);
`;

/** The declarations of one file, made without looking at any other. */
function alone(text) {
  const { outputText, diagnostics } = ts.transpileDeclaration(text, { reportDiagnostics: true });
  return { outputText, errors: diagnostics.map((each) => each.code) };
}

test('an exported enum without a type is refused, and so is a call among its entries', () => {
  expect(alone("export const Color = Enum('Color', { RED: 1 });").errors).toEqual([9010]);
  expect(alone(code + WITH_AUTO.replace(' as AutoMarker', '')).errors).toEqual([9013]);
});

test("the manual's types are accepted", () => {
  expect(alone(code + WITH_AUTO).errors).toEqual([]);
  expect(open(code + WITH_AUTO).errors()).toEqual([]);
});

test('the declarations that they give are exact', () => {
  const { errors } = open(`${alone(code + WITH_AUTO).outputText}
    const exact: [1, 'Quick', 4, number, 'LARGE'] =
      [Color.RED.value, Mode.FAST.label, Perm.R.value, Point(1, 2).x, Size.LARGE.name];
    Color(1).match({ RED: () => 1, GREEN: () => 2 });
    const wrong: Color = Size.SMALL;`);
  expect(errors().map(({ line }) => line)).toEqual(['const wrong: Color = Size.SMALL;']);
});
