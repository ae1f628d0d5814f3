import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { defineStatus } from './invoice-status.ts';

/** The choices that `current` adds. */
const addedBy = (choices: Loose, type: Loose, current: unknown, label?: Loose): Loose[] =>
  choices(type, { current, label }).slice(choices(type).length);

export const currentChoiceCases = [
  own('a current value that no choice has is added at the end', (api, expect) => {
    const { IntEnum, StrEnum, choices, openEnum } = api;
    const Status = defineStatus(StrEnum);
    const Open = openEnum(Status);
    for (const type of [Status, Open]) {
      for (const current of ['paused', Open('paused')]) {
        expect.equal(choices(type, { current }), [
          ...choices(Status),
          { value: 'paused', label: 'paused' },
        ]);
      }
      for (const current of [Status.SENT, 'sent', undefined, null, '']) {
        expect.equal(choices(type, { current }), choices(Status));
      }
    }
    expect.throws(() => choices(Status, { current: ['draft'] }), 'TypeError', /be one value/);
    const Step = IntEnum('Step', 'ONE');
    expect.equal(addedBy(choices, Step, 0), [{ value: 0, label: '0' }]);
    expect.equal(addedBy(choices, Step, '1'), [], 'a form has its value as text');
  }),
  own('a current member that a view lacks keeps its label', (api, expect) => {
    const Status = defineStatus(api.StrEnum);
    const Live = api.except(Status, 'VOID');
    for (const current of [Status.VOID, 'void']) {
      expect.equal(addedBy(api.choices, Live, current), [{ value: 'void', label: 'Cancelled' }]);
    }
    const label = ({ name }: Loose) => name;
    expect.equal(addedBy(api.choices, Live, 'void', label), [{ value: 'void', label: 'VOID' }]);
  }),
  own('a current value is kept, whatever else would find a member', (api, expect) => {
    const { Enum, addValueAlias, choices } = api;
    const Color = Enum('Color', { RED: 'red', PAIR: [1, 2] }, { missing: () => Color.RED });
    addValueAlias(Color.RED, 'r');
    expect.equal(addedBy(choices, Color, 'teal'), [{ value: 'teal', label: 'teal' }]);
    expect.equal(addedBy(choices, Color, 'r'), [{ value: 'r', label: 'Red' }]);
    expect.equal(addedBy(choices, Color, [1, 2]), []);
    expect.equal(addedBy(choices, Color, [1, 3]), [{ value: [1, 3], label: '1,3' }]);
  }),
  own('a current flag gains a choice for each bit that has none', (api, expect) => {
    const { Flag, choices, openEnum, subset } = api;
    const Perm = Flag('Perm', 'READ WRITE');
    for (const current of [7, '7', 7n, openEnum(Perm)(7)]) {
      expect.equal(addedBy(choices, subset(Perm, 'READ'), current), [
        { value: 2, label: 'Write' },
        { value: 4, label: '4' },
      ]);
    }
    expect.equal([addedBy(choices, Perm, Perm.all), addedBy(choices, Perm, 0)], [[], []]);
    const Wide = Flag('Wide', 'READ', { bigint: true });
    const far = 2n ** 70n;
    expect.equal(addedBy(choices, Wide, far + 1n), [{ value: far, label: `${far}` }]);
    for (const current of [-1, 1.5, 2 ** 60, 'READ', [1], '9'.repeat(19_000)]) {
      for (const type of [Perm, Wide]) {
        expect.throws(() => choices(type, { current }), 'TypeError', /^choices: current must be /);
      }
    }
  }),
];
