import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { expectMisses, expectReadings } from './readings.ts';

export const parseWrittenCases = [
  own('parse reads a number as spreadsheets and people write it', ({ Enum, IntEnum }, expect) => {
    const Pri = IntEnum('Pri', { LOW: 0, HIGH: 2, DEBT: -30, HUGE: 2n ** 64n + 1n });
    expectReadings(expect, Pri, {
      HIGH: ['2.0', '+2', '02', '２', '2.', '2,00', ' +002.0000\r', '＋２．０', '02.000', '2E+00'],
      LOW: ['00', '-0', '0.0', '+0', '.0', '0.000'],
      DEBT: ['-30.0', '-030', '\u221230', '-3.0e1', '－３０'],
      HUGE: ['18446744073709551617.0', '+18446744073709551617'],
    });
    const near = ['2.5', '2.0000000000000000001', '18446744073709551616.0', '30.0', '-2.0'];
    expectMisses(expect, Pri, [
      ...near,
      '2.0.0',
      '++2',
      '+-30',
      '²',
      '②',
      '0x2',
      '2 0',
      '2%',
      '1e-999',
      '2e',
    ]);
    expectReadings(expect, Enum('Rate', { HALF: 0.5, MORE: -1.25, VAST: 1e21 }), {
      HALF: ['.5', '0.50', '0,5', '+00.500'],
      MORE: ['-1.2500', '-1,25'],
      VAST: ['1000000000000000000000'],
    });
  }),
  own('empty input is never the zero member', ({ IntEnum }, expect) => {
    const Pri = IntEnum('Pri', { LOW: 0 });
    expectMisses(expect, Pri, ['', ' ', '\r\n', '\ufeff', '+', '-', '.', ',', '+.', '-,']);
    expect.equal([null, undefined, false, []].map(Pri.tryParse), Array(4).fill(undefined));
  }),
  own('parse does not guess between thousands and decimals', ({ IntEnum, ValueError }, expect) => {
    for (const body of [{ ONE: 1 }, { MANY: 1000 }, { ONE: 1, MANY: 1000 }]) {
      for (const text of ['1.000', '1,000', '-250,000']) {
        const message = `'${text}' is ambiguous in E: it has thousands or decimals`;
        expect.throws(() => IntEnum('E', body).parse(text), ValueError, message);
      }
    }
    expectReadings(expect, IntEnum('E', { MANY: 1000 }), {
      MANY: ['1000.000', '1000,0', '1\u00a0000', '1\u202f000,00', '1.000E+03'],
    });
  }),
  own('digits in a string value stay text', ({ Enum, StrEnum }, expect) => {
    expectMisses(expect, StrEnum('Zip', { A: '2', B: '010' }), ['02', '2.0', '+2', '10']);
    expectReadings(expect, Enum('E', { TEXT: '02', NUMBER: 2 }), {
      TEXT: ['02'],
      NUMBER: ['2', '002'],
    });
  }),
  own('parse reads any integer that the look-up takes', (api, expect) => {
    const { Enum, MultiValueEnum, NoAliasEnum, StrEnum } = api;
    const asked: unknown[] = [];
    function missing(this: Loose, value: unknown) {
      asked.push(value);
      return value === 99 || value === 99n ? this.A : undefined;
    }
    expect.same(Enum('E', { A: 1 }, { missing }).parse(' 099.0').name, 'A');
    expect.same(Enum('E', { A: 1n }, { missing }).parse('99').name, 'A');
    expectMisses(expect, Enum('E', { A: 1 }, { missing }), ['9007199254740993', '9.5', 'x', '']);
    expectMisses(expect, StrEnum('E', 'A', { missing }), ['99']);
    expect.equal(asked, [99, 99n, 9007199254740993n]);
    expectReadings(expect, MultiValueEnum('E', { YES: ['y', 1] }), { YES: ['1.0'] });
    const Card = NoAliasEnum('Card', { ACE: 1, JACK: 10, QUEEN: 10 });
    expectReadings(expect, Card, { ACE: ['1.0'] });
    expectMisses(expect, Card, ['10.0', '99']);
  }),
  own('parse reads a repr whose name and value agree', ({ Enum, StrEnum }, expect) => {
    const Color = Enum('Color', { RED: 1, GREEN: 2 });
    expectReadings(expect, Color, { RED: ['<Color.RED: 1>', ' <Color.RED: 1>\r\n'] });
    expectMisses(expect, Color, ['<Color.RED: 2>', '<Color.BLUE: 1>', '<Paint.RED: 1>']);
    expectReadings(expect, StrEnum('Mode', 'FAST'), { FAST: ["<Mode.FAST: 'fast'>"] });
  }),
  own('parse reads a label, after values and names', ({ Enum, StrEnum, property }, expect) => {
    const body = { DRAFT: ['d', 'Not sent yet'], SENT: ['s', 'Draft'], VOID: ['v', 'Annulé'] };
    const Status = StrEnum('Status', { ...body, BLANK: ['b', ''] }, { init: 'value label' });
    expectReadings(expect, Status, {
      DRAFT: ['Not sent yet', ' not  sent-yet\r', 'DRAFT'],
      VOID: ['Annulé', 'ANNULE\u0301'],
    });
    expectMisses(expect, Status, ['', ' ', 'Not sent']);
    expect.throws(() => Status.parse('Draft'), 'ValueError', /is ambiguous in Status/);
    const label = property((member: Loose) => `Level ${member.value}`);
    expectReadings(expect, Enum('E', { A: 1, B: 2, label }), { B: ['level 2'] });
    const Size = Enum('Size', { A: [1, '2.0'], B: [2, '1,000'] }, { init: 'value label' });
    expectReadings(expect, Size, { B: ['2', '1,000'] });
    expect.throws(() => Size.parse('2.0'), 'ValueError', /is ambiguous in Size/);
  }),
  own('a shared label is an error that names both', ({ Enum, ValueError }, expect) => {
    const E = Enum(
      'E',
      { A: [1, 'Mail'], B: [2, 'Mail'], C: [3, 'MAIL'] },
      { init: 'value label' },
    );
    const message = "'Mail' is ambiguous in E: it matches [<E.A: 1>, <E.B: 2>]";
    expect.throws(() => E.parse('Mail'), ValueError, message);
    expect.same(E.parse('MAIL'), E.C);
  }),
  own('a name is suggested only when it is near', ({ Enum, ValueError }, expect) => {
    const Color = Enum('Color', 'RED GREEN BLUE');
    for (const text of ['', 'purple', '17', 'something else']) {
      expect.throws(() => Color.parse(text), ValueError, `'${text}' is not a valid Color`);
    }
  }),

  own('parse reads the label that a method gives', ({ Enum }, expect) => {
    const Role = Enum('Role', {
      ADMIN: 1,
      MANAGER: 2,
      label(this: Loose) {
        return this.value === 1 ? 'Owner' : 'Admin';
      },
    });
    expectReadings(expect, Role, { ADMIN: ['owner', 'ADMIN'] });
    expect.throws(() => Role.parse('Admin'), 'ValueError', /is ambiguous in Role/);
    const Size = Enum('Size', { SMALL: 1, label: (translate: Loose) => translate('small') });
    expectReadings(expect, Size, { SMALL: ['small'] });
  }),

  own('parse follows an enum as it grows, and as a change is undone', (api, expect) => {
    const { addAlias, addValueAlias, extendEnum, StrEnum } = api;
    class Checked extends StrEnum {
      constructor(value: string) {
        super();
        if (value !== 'bad') return;
        expect.same(E.parse('first try').value, 'try');
        throw new RangeError('refused');
      }
    }
    const E = Checked.define('E', { GMT_3: 'three' });
    expectReadings(expect, E, { GMT_3: ['gmt-3'] });
    expect.throws(() => extendEnum(E, { FIRST_TRY: 'try', BAD: 'bad' }), RangeError);
    expectMisses(expect, E, ['first try', 'try']);
    extendEnum(E, 'EAST', 'GMT+5');
    addAlias(E.EAST, 'FAR_EAST');
    addValueAlias(E.GMT_3, 'drei');
    expectReadings(expect, E, { EAST: ['gmt+5', 'far east'], GMT_3: ['Drei', 'gmt 3'] });
    expectMisses(expect, E, ['gmt-3']);
  }),
];
