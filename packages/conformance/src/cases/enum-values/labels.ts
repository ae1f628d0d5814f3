import type { Loose } from '../../api.ts';
import { own, type Topic } from '../../case.ts';

const defineStatus = (strEnum: Loose): Loose =>
  strEnum(
    'Status',
    { DRAFT: 'draft', IN_REVIEW: 'in_review', PENDING: 'in_review' },
    { labels: { DRAFT: 'Not sent yet' } },
  );

const CHOICES = [
  { value: 'draft', label: 'Not sent yet' },
  { value: 'in_review', label: 'In Review' },
];

export const labelCases: Topic = [
  own('labelOf gives the label, or else the first name in title case', (api, expect) => {
    const { intEnum, labelOf, strEnum } = api;
    const Status = defineStatus(strEnum);
    expect.same(labelOf(Status, Status.DRAFT), 'Not sent yet');
    expect.same(labelOf(Status, Status.PENDING), 'In Review');
    const Level = intEnum('Level', { OFF: 0, ÉTÉ_2B: 1, BLANK: 2 }, { labels: { BLANK: '' } });
    expect.equal([labelOf(Level, 0), labelOf(Level, 1), labelOf(Level, 2)], ['Off', 'Été 2B', '']);
  }),
  own('a label sets apart the words of a name in Pascal case', ({ choices, labelOf }, expect) => {
    const Native = { VeryHigh: 1, inReview: 2, ÉtéÉternel: 3, HTTP: 4 };
    const labels = ['Very High', 'In Review', 'Été Éternel', 'Http'];
    expect.equal(
      [1, 2, 3, 4].map((value) => labelOf(Native, value)),
      labels,
    );
    expect.equal(
      choices(Native).map(({ label }: Loose) => label),
      labels,
    );
  }),
  own('labelOf gives an unknown value as text', ({ intFlag, labelOf, strEnum }, expect) => {
    for (const value of ['paused', 'DRAFT', 'constructor', '']) {
      expect.same(labelOf(defineStatus(strEnum), value), value);
    }
    const Perm = intFlag('Perm', 'READ WRITE');
    expect.equal([labelOf(Perm, 5), labelOf(Perm, -1)], ['5', '-1']);
  }),
  own("labelOf lists the labels of a flag's bits", ({ intFlag, labelOf }, expect) => {
    const members = { READ: 1, WRITE: 2, ADMIN: 4, READ_WRITE: 3, ALL: 7 };
    for (const bigint of [false, true]) {
      const Perm = intFlag('Perm', members, { bigint, labels: { ADMIN: 'Manage', ALL: 'Full' } });
      expect.equal(
        [0, 1, 3, 5, 7].map((bits) => labelOf(Perm, bigint ? BigInt(bits) : bits)),
        ['None', 'Read', 'Read Write', 'Read, Manage', 'Full'],
      );
    }
    expect.same(labelOf(intFlag('Mode', { CLOSED: 0, OPEN: 1 }), 0), 'Closed');
  }),
  own('choices are values and labels, in order and without aliases', (api, expect) => {
    const Status = defineStatus(api.strEnum);
    api.choices(Status)[0].label = 'changed';
    api.choices(Status).pop();
    expect.equal(api.choices(Status), CHOICES);
    expect.equal(api.choices(api.intFlag('Perm', { NONE: 0, READ: 1, WRITE: 2, BOTH: 3 })), [
      { value: 1, label: 'Read' },
      { value: 2, label: 'Write' },
    ]);
  }),
  own('the label option is asked with the value and the name', ({ choices, strEnum }, expect) => {
    const label = (value: string, name: string) =>
      value === 'draft' ? undefined : `${name}=${value}`;
    expect.equal(choices(defineStatus(strEnum), { label }), [
      CHOICES[0],
      { value: 'in_review', label: 'IN_REVIEW=in_review' },
    ]);
  }),
  own('labels and choices take any object of constants', ({ choices, labelOf }, expect) => {
    const Native = { 0: 'LOW', 5: 'VERY_HIGH', LOW: 0, VERY_HIGH: 5 };
    expect.equal(choices(Native), [
      { value: 0, label: 'Low' },
      { value: 5, label: 'Very High' },
    ]);
    expect.equal([labelOf(Native, 5), labelOf(Native, 'LOW')], ['Very High', 'LOW']);
    const Answer = { YES: true, NOT_ASKED: null };
    expect.equal([labelOf(Answer, true), labelOf(Answer, null)], ['Yes', 'Not Asked']);
  }),
  own('a current value that no choice has is added at the end', (api, expect) => {
    const { choices, intEnum, strEnum } = api;
    const Status = defineStatus(strEnum);
    for (const current of ['paused', 'DRAFT']) {
      expect.equal(choices(Status, { current }), [...CHOICES, { value: current, label: current }]);
    }
    for (const current of ['draft', undefined, null, '']) {
      expect.equal(choices(Status, { current }), CHOICES);
    }
    expect.throws(() => choices(Status, { current: ['draft'] }), 'TypeError', /be one value/);
    const Step = intEnum('Step', 'ONE');
    expect.equal(choices(Step, { current: 0 }).slice(1), [{ value: 0, label: '0' }]);
    expect.equal(choices(Step, { current: '1' }), choices(Step), 'a form has its value as text');
  }),
  own('a current flag gains a choice for each bit that has none', (api, expect) => {
    const { choices, intFlag } = api;
    const added = (type: Loose, current: unknown) => choices(type, { current }).slice(2);
    const Perm = intFlag('Perm', 'READ WRITE');
    for (const current of [13, '13', 13n]) {
      expect.equal(added(Perm, current), [
        { value: 4, label: '4' },
        { value: 8, label: '8' },
      ]);
    }
    expect.equal([added(Perm, 0), added(Perm, 3)], [[], []]);
    const Wide = intFlag('Wide', 'READ WRITE', { bigint: true });
    expect.equal(added(Wide, 2n ** 70n + 1n), [{ value: 2n ** 70n, label: `${2n ** 70n}` }]);
    for (const current of [-1, 1.5, 2 ** 60, 'READ', [1], true, '9'.repeat(19_000)]) {
      for (const type of [Perm, Wide]) {
        expect.throws(() => added(type, current), 'TypeError', /^choices: current must be /);
      }
    }
  }),
  own('choices and labelOf refuse what is no enum, option or label', (api, expect) => {
    const { choices, labelOf, strEnum } = api;
    const Status = defineStatus(strEnum);
    expect.throws(() => choices('Status'), 'TypeError', /'Status'/);
    expect.throws(() => labelOf(undefined, 'draft'), 'TypeError', /not undefined/);
    expect.throws(() => choices(Status, String), 'TypeError', /^choices/);
    expect.throws(() => choices(Status, { lable: String }), 'TypeError', /'lable'/);
    expect.throws(() => choices(Status, { label: 'name' }), 'TypeError', /be a function/);
    expect.throws(() => choices(Status, { label: () => 0 }), 'TypeError', /be a string, not 0/);
  }),
  own('labelOf takes the label option of choices', (api, expect) => {
    const { intFlag, labelOf, strEnum } = api;
    const label = (value: unknown, name: string) =>
      name === 'DRAFT' ? undefined : `${name}=${value}`;
    const Status = defineStatus(strEnum);
    expect.equal(
      ['draft', 'in_review', 'paused'].map((value) => labelOf(Status, value, { label })),
      ['Not sent yet', 'IN_REVIEW=in_review', 'paused'],
    );
    const Wide = intFlag('Wide', { A: 1n, B: 2n, C: 4n, AB: 3n });
    expect.equal(
      [labelOf(Wide, 5n, { label }), labelOf(Wide, 3n, { label })],
      ['A=1, C=4', 'AB=3'],
    );
    expect.same(labelOf(api.extend(Status, 'PAID'), 'paid', { label }), 'PAID=paid');
    expect.same(labelOf({ 0: 'Low', Low: 0 }, 0, { label }), 'Low=0');
    expect.same(labelOf(Status, 'draft', { label: undefined }), 'Not sent yet');
  }),
  own('labelOf refuses a wrong option, whatever the value', ({ labelOf, strEnum }, expect) => {
    const Status = defineStatus(strEnum);
    for (const value of ['draft', 'paused']) {
      for (const [options, text] of [
        [{ labels: {} }, "options must be label, not 'labels'"],
        [{ label: 'name' }, "label must be a function, not 'name'"],
        [() => 'x', 'options must be an object, not [object Function]'],
      ]) {
        expect.throws(() => labelOf(Status, value, options), TypeError, `labelOf: ${text}`);
      }
    }
    const text = 'labelOf: a label must be a string, not 0';
    expect.throws(() => labelOf(Status, 'draft', { label: () => 0 }), TypeError, text);
  }),
  own('labelOf can be bound to an enum and passed to map', ({ labelOf, strEnum }, expect) => {
    const labels = ['draft', 'in_review'].map(labelOf.bind(null, defineStatus(strEnum)));
    expect.equal(labels, ['Not sent yet', 'In Review']);
  }),
  own('a label that is undefined is no label', (api, expect) => {
    const { extend, intEnum, labelOf } = api;
    const labels = { LOW: undefined, HIGH: 'Now', TOP: undefined };
    const Priority = intEnum('Priority', { LOW: 0, HIGH: 2, TOP: 2 }, { labels });
    expect.equal([labelOf(Priority, 0), labelOf(Priority, 2)], ['Low', 'Now']);
    expect.same(labelOf(extend(Priority, 'MORE', { labels: { HIGH: undefined } }), 2), 'Now');
    const text = "E: labels must be for members, one each, not 'B'";
    expect.throws(() => intEnum('E', 'A', { labels: { B: undefined } }), TypeError, text);
  }),
];
