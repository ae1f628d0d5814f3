import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

export const ensureMemberCases = [
  own(
    'ensureMember may run twice',
    ({ HTTPStatus, ensureMember, extendEnum, mergeEnums }, expect) => {
      const Status = mergeEnums('Status', HTTPStatus);
      const late = ensureMember(Status, 'LATE', 573, 'Late');
      expect.equal(
        [late.phrase, Status(573), ensureMember(Status, 'LATE', 573, 'Late')],
        ['Late', late, late],
      );
      expect.same(
        extendEnum(Status, 'SLOW', 574, 'Slow'),
        ensureMember(Status, 'SLOW', 574, 'Slow'),
      );
      expect.throws(
        () => ensureMember(Status, 'LATE', 575, 'Late'),
        'TypeError',
        "'LATE' already in use as <Status.LATE: 573>, which was not made from [575, 'Late']",
      );
      for (const args of [[573, 'Later'], [573, 'Late', 'Why'], [573], []]) {
        expect.throws(() => ensureMember(Status, 'LATE', ...args), 'TypeError');
      }
      for (const _ of [1, 2]) expect.same(ensureMember(Status, 'TARDY', 573, 'Late'), late);
      expect.throws(() => ensureMember(Status, 'TARDY', 573, 'Tardy'), 'TypeError');
      expect.equal([Status.has(575), late.phrase], [false, 'Late']);
    },
  ),
  own(
    'ensureMember does not generate a second value',
    ({ AutoNumberEnum, Enum, Flag, StrEnum, auto, ensureMember }, expect) => {
      const calls: [Loose, () => unknown[], unknown][] = [
        [Enum('E', 'A'), () => [], 2],
        [Enum('E', 'A'), () => [auto()], 2],
        [Enum('E', {}), () => [auto(), 'x'], [1, 'x']],
        [Enum('E', { A: 'a' }, { init: 'value label' }), () => ['Bee'], 2],
        [AutoNumberEnum('E', { A: 'a' }, { init: 'label' }), () => ['Bee'], 2],
        [AutoNumberEnum('E', 'A'), () => [], 2],
        [StrEnum('E', 'A'), () => [], 'b'],
        [Flag('E', 'A X'), () => [], 4],
      ];
      for (const [Type, args, value] of calls) {
        const first = ensureMember(Type, 'B', ...args());
        expect.equal([first.value, ensureMember(Type, 'B', ...args())], [value, first]);
        expect.throws(() => ensureMember(Type, 'B', 'other'), 'TypeError');
      }
      const Counted = Enum('Counted', 'A');
      for (const name of ['B', 'B', 'C']) ensureMember(Counted, name);
      expect.equal(Counted.values, [1, 2, 3]);
    },
  ),
  own(
    'ensureMember compares arguments by content',
    ({ Enum, Flag, aliasOf, ensureMember }, expect) => {
      const Size = Enum('Size', { ONE: 1, A4: { mm: [210, 297] }, UNO: 1 });
      expect.same(ensureMember(Size, 'A4', { mm: [210, 297] }), Size.A4);
      expect.equal(
        [ensureMember(Size, 'UNO', 1), ensureMember(Size, 'UNO', aliasOf('ONE'))],
        [Size.ONE, Size.ONE],
      );
      for (const [name, given] of [
        ['A4', { mm: [210] }],
        ['ONE', [1]],
        ['ONE', '1'],
        ['UNO', 2],
        ['UNO', aliasOf('A4')],
        ['UNO', aliasOf('NOBODY')],
      ]) {
        expect.throws(() => ensureMember(Size, name, given), 'TypeError', /already in use/);
      }
      const Perm = Flag('Perm', 'R W X');
      expect.same(
        ensureMember(Perm, 'RW', aliasOf('R', 'W')),
        ensureMember(Perm, 'RW', aliasOf('R', 'W')),
      );
      expect.throws(() => ensureMember(Perm, 'RW', aliasOf('R', 'X')), 'TypeError');
    },
  ),
  own('ensureMember adds what an object has more, or nothing', ({ Enum, ensureMember }, expect) => {
    const Color = Enum('Color', { RED: 1 });
    for (const _ of [1, 2]) expect.same(ensureMember(Color, { RED: 1, PINK: 4 }), Color);
    expect.throws(
      () => ensureMember(Color, { TEAL: 5, PINK: 6 }),
      'TypeError',
      /'PINK' already in use/,
    );
    expect.equal(Color.toObject(), { RED: 1, PINK: 4 });
  }),
  own('ensureMember compares a value that init could generate', (api, expect) => {
    const Size = api.Enum('Size', { S: [1, 'Small'] }, { init: 'value label' });
    expect.same(api.ensureMember(Size, 'S', 1, 'Small'), Size.S);
    for (const args of [[2, 'Small'], [1, 'Tiny'], ['Tiny']]) {
      expect.throws(() => api.ensureMember(Size, 'S', ...args), 'TypeError', /already in use/);
    }
  }),
];
