import { describe, expect, test } from 'vitest';
import { IMPORTS, KINDS, NAMES } from './kinds.ts';
import { openTogether } from './language-service.ts';

const MISTAKES = [
  'paint(signal);',
  'send(color);',
  'send(1);',
  'paint(Signal.ALPHA);',
  'send(Color.ALPHA);',
  'paint(Signal(1));',
  "paint(Signal.fromName('ALPHA'));",
  'for (const each of Signal) paint(each);',
  'signal === color;',
  'signal === other;',
  'Signal.ALPHA === Other.ALPHA;',
  'signal.missing;',
  'Signal.MISSING;',
];

const program = (definition) => `${IMPORTS}
const Signal = ${definition};
type Signal = MemberOf<typeof Signal>;
const Color = core.Enum('Color', '${NAMES.join(' ')}');
type Color = MemberOf<typeof Color>;
const Other = ${definition
  .replace("'Signal'", "'Other'")
  .replace(/\/\*.*/g, '')
  .replace('BRAVO', 'B')};
type Other = MemberOf<typeof Other>;
declare const other: Other;
declare const signal: Signal, color: Color, maybe: Signal | undefined;
declare function send(signal: Signal): void;
declare function paint(color: Color): void;
send(Signal.BRAVO);
send(Signal.CHARLIE);
paint(Color.BRAVO);
${MISTAKES.join('\n')}
`;

const texts = Object.values(KINDS).map(program);
const editors = openTogether(texts);

describe.for(Object.keys(KINDS).map((kind, index) => [kind, index]))(
  '%s of 20 members',
  ([, index]) => {
    const [text, editor] = [texts[index], editors[index]];

    test("errors and tooltips use the user's name for the type", () => {
      expect(
        editor
          .errors()
          .slice(0, 2)
          .map(({ message }) => message),
      ).toEqual([
        "Argument of type 'Signal' is not assignable to parameter of type 'Color'.",
        "Argument of type 'Color' is not assignable to parameter of type 'Signal'.",
      ]);
      expect(editor.tooltip('paint(|signal)')).toBe('const signal: Signal');
      expect(editor.tooltip(', |maybe')).toBe('const maybe: Signal | undefined');
      expect(editor.tooltip('|send(1)')).toBe('function send(signal: Signal): void');
    });

    test('each mistake is an error whose first line is under 200 characters', () => {
      expect(editor.errors().map(({ line }) => line)).toEqual(MISTAKES);
      expect(editor.errors().filter(({ message }) => message.length >= 200)).toEqual([]);
    });

    test('a member leads to its entry, and shows its comment', () => {
      expect(editor.definitions('Signal.|BRAVO')).toEqual([expect.stringMatching(/^BRAVO: /)]);
      expect(editor.references('\n|BRAVO: ')).toContain('send(Signal.BRAVO);');
      expect(editor.comment('Signal.|BRAVO')).toBe('The second.');
    });

    test('a rename from either end changes the entry and its uses, and no other enum', () => {
      const expected = text.replace('BRAVO: ', 'NEW: ').replace('Signal.BRAVO', 'Signal.NEW');
      expect(editor.renamed('Signal.|BRAVO', 'NEW')).toBe(expected);
      expect(editor.renamed('\n|BRAVO: ', 'NEW')).toBe(expected);
    });

    test('the use of a deprecated member is struck out', () => {
      expect(editor.struckOut()).toEqual(['send(Signal.CHARLIE);']);
    });
  },
);
