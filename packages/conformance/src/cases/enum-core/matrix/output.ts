import type { Api, Loose } from '../../../api.ts';
import type { Draft } from '../../../case.ts';
import { portEach } from '../../../matrix.ts';
import { CLASSES, NAMES } from './classes.ts';

/** Ports a test of `String` or of `format` with no specification, which give the same text. */
function portText(method: string, show: (api: Api, value: unknown) => string): Draft[] {
  return portEach(CLASSES, method, (api, expect, { Main, isFlag, printsValue, values }) => {
    const check = (member: Loose, value: unknown, named: string) =>
      expect.same(show(api, member), printsValue ? String(value) : named);

    for (const [at, name] of NAMES.entries()) check(Main[name], values[at], `MainEnum.${name}`);
    if (isFlag) {
      check(Main(0), 0, 'MainEnum(0)');
      check(Main.dupe, 3, 'MainEnum.dupe');
      check(Main(5), 5, 'MainEnum.first|third');
    } else check(Main.dupe, values[2], 'MainEnum.third');
  });
}

export const outputCases = [
  portText('test_str', (_api, value) => String(value)),
  portText('test_format', ({ format }, value) => format(value)),

  portEach(CLASSES, 'test_repr', ({ repr }, expect, { Main, data, isFlag, values }) => {
    const spell = (value: unknown) =>
      data === 'date' ? repr(value) : data === 'str' ? `'${value}'` : value;

    for (const [at, name] of NAMES.entries()) {
      expect.same(repr(Main[name]), `<MainEnum.${name}: ${spell(values[at])}>`);
    }
    if (isFlag) {
      expect.same(repr(Main(0)), '<MainEnum: 0>');
      expect.same(repr(Main.dupe), '<MainEnum.dupe: 3>');
      expect.same(repr(Main(5)), '<MainEnum.first|third: 5>');
    } else expect.same(repr(Main.dupe), `<MainEnum.third: ${spell(values[2])}>`);
  }),

  portEach(
    CLASSES,
    'test_format_specs',
    ({ format }, expect, { Main, data, printsValue, values }) => {
      const specs = ['', '20', '^20', '>20', '<20'];
      if (!printsValue) specs.push('5.2');
      else if (data === 'float') specs.push('n', '5.2', 'f');

      for (const [at, name] of NAMES.entries()) {
        const plain = printsValue ? values[at] : `MainEnum.${name}`;
        for (const spec of specs) {
          expect.same(format(Main[name], spec), format(plain, spec), `${name} as '${spec}'`);
        }
      }
    },
  ),
];
