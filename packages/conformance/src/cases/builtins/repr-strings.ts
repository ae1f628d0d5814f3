import { own, type Topic } from '../../case.ts';

// Each string, and what CPython 3.14's `repr` gives for it.
const QUOTED: Record<string, [text: string, expected: string][]> = {
  'prefers single quotes': [
    ['', "''"],
    ['red', "'red'"],
    [' two words ', "' two words '"],
    ['say "hi"', `'say "hi"'`],
  ],
  'takes double quotes only to spare a single one': [
    ["it's", `"it's"`],
    ["''", `"''"`],
    [`it's "so", isn't it`, `'it\\'s "so", isn\\'t it'`],
    ["it's\n", `"it's\\n"`],
  ],
  'escapes backslashes, tabs and line ends by letter': [
    ['\\', "'\\\\'"],
    ['\t', "'\\t'"],
    ['\n', "'\\n'"],
    ['\r', "'\\r'"],
    ['a\r\nb\\n', "'a\\r\\nb\\\\n'"],
  ],
  'escapes other controls with two digits': [
    ['\0', "'\\x00'"],
    ['\x07\b\v\f', "'\\x07\\x08\\x0b\\x0c'"],
    ['\x1b[0m', "'\\x1b[0m'"],
    ['~\x7f\x80\x9f', "'~\\x7f\\x80\\x9f'"],
  ],
  'escapes every separator but the space': [
    ['\xa0', "'\\xa0'"],
    ['\u2003 \u3000', "'\\u2003 \\u3000'"],
    ['\u2028\u2029', "'\\u2028\\u2029'"],
  ],
  'escapes format, private and unassigned characters': [
    ['\xad', "'\\xad'"],
    ['\u061c', "'\\u061c'"],
    ['\u200b\ufeff', "'\\u200b\\ufeff'"],
    ['\ue000\uffff', "'\\ue000\\uffff'"],
    ['\u{e0001}', "'\\U000e0001'"],
    ['\u{10ffff}', "'\\U0010ffff'"],
  ],
  'escapes a lone surrogate': [
    ['\ud83d', "'\\ud83d'"],
    ['a\ude00', "'a\\ude00'"],
  ],
  'leaves printable characters as they are': [
    ['¡éÿ', "'¡éÿ'"],
    ['אב 漢字', "'אב 漢字'"],
    ['e\u0301', "'e\u0301'"],
    ['😀', "'😀'"],
    ['$& `{}`', "'$& `{}`'"],
  ],
};

export const reprStringCases: Topic = Object.entries(QUOTED).map(([rule, rows]) =>
  own(`repr of a string ${rule}`, ({ repr }, expect) => {
    for (const [text, expected] of rows) expect.same(repr(text), expected);
  }),
);
