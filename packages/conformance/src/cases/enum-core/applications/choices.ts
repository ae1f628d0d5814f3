import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { defineStatus } from './invoice-status.ts';

const labelsIn = (list: Loose[]): string[] => list.map(({ label }) => label);

export const choiceCases = [
  own(
    'choices are plain values and labels, in order',
    ({ Enum, StrEnum, choices, except, openEnum }, expect) => {
      const Status = defineStatus(StrEnum);
      const all = [
        { value: 'draft', label: 'Not sent yet' },
        { value: 'sent', label: 'Sent' },
        { value: 'void', label: 'Cancelled' },
      ];
      choices(Status).pop();
      expect.equal(
        [choices(Status), choices(openEnum(Status)), choices(except(Status, 'DRAFT'))],
        [all, all, all.slice(1)],
      );
      expect.equal(choices(Enum('Preset', { size: Status.SENT, ALIAS: Status.SENT })), [
        { value: 'sent', label: 'Size' },
      ]);
    },
  ),
  own('a choice without a label has its name in title case', ({ Enum, choices }, expect) => {
    const Stage = Enum('Stage', [
      'IN_REVIEW',
      'HTTP2_OK',
      'A1B',
      'inReview',
      'ÉTÉ_CHAUD',
      'ΟΔΟΣ',
      'ßa',
      '下書き',
    ]);
    expect.equal(labelsIn(choices(Stage)), [
      'In Review',
      'Http2 Ok',
      'A1B',
      'Inreview',
      'Été Chaud',
      'Οδος',
      'Ssa',
      '下書き',
    ]);
  }),
  own(
    'a label may come from a getter, a method or the option',
    ({ Enum, StrEnum, choices, property }, expect) => {
      expect.equal(labelsIn(choices(Enum('A', { X: 1, label: () => 'called' }))), ['called']);
      expect.equal(labelsIn(choices(Enum('B', { X: 1, label: property(() => 'got') }))), ['got']);
      expect.equal(
        labelsIn(choices(Enum('C', { X: [1, null], Y: [2, ''] }, { init: 'value label' }))),
        ['X', ''],
      );
      const german: Record<string, string> = { DRAFT: 'Entwurf' };
      const label = (member: Loose) => german[member.name];
      expect.equal(labelsIn(choices(defineStatus(StrEnum), { label })), [
        'Entwurf',
        'Sent',
        'Cancelled',
      ]);
    },
  ),
  own('the choices of a flag are its single bits', ({ Flag, choices, subset }, expect) => {
    const Perm = Flag('Perm', { NONE: 0, READ: 1, WRITE: 2, BOTH: 3 });
    expect.equal(choices(Perm), [
      { value: 1, label: 'Read' },
      { value: 2, label: 'Write' },
    ]);
    expect.equal(choices(subset(Perm, 'WRITE')), [{ value: 2, label: 'Write' }]);
  }),
  own('choices refuses what is no enum, option or label', ({ Enum, choices }, expect) => {
    const Color = Enum('Color', 'RED');
    expect.throws(() => choices({ RED: 1 }), 'TypeError', /^choices needs an enum/);
    expect.throws(
      () => choices(Color, () => 'x'),
      'TypeError',
      /^choices needs an object of options/,
    );
    expect.throws(
      () => choices(Color, { lable: String }),
      'TypeError',
      "choices: unknown option 'lable'; use label, current",
    );
    expect.throws(
      () => choices(Color, { label: 'name' }),
      'TypeError',
      "choices: label must be a function, not 'name'",
    );
    expect.throws(
      () => choices(Color, { label: () => 1 }),
      'TypeError',
      'choices: the label of <Color.RED: 1> must be text, not 1',
    );
  }),
];
