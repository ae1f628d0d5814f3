import { own } from '../../../case.ts';
import { defineStatus } from './invoice-status.ts';

export const viewAsArgumentCases = [
  own(
    'a view passes for an enum where one is only read',
    ({ StrEnum, exportMembers, isEnum, isMember, repr, staticsOf, subset }, expect) => {
      const Status = defineStatus(StrEnum);
      const Sent = subset(Status, 'SENT');
      expect.equal([isEnum(Sent), isMember(Sent), staticsOf(Sent).names], [true, false, ['SENT']]);
      expect.equal(
        [Status.SENT, Status.VOID, 'sent', defineStatus(StrEnum).SENT].map(
          (each) => each instanceof Sent,
        ),
        [true, false, false, false],
      );
      expect.equal([repr(Sent), `${Sent}`], Array(2).fill("<view of enum 'Status'>"));
      expect.equal(exportMembers(Sent, {}), { SENT: Status.SENT });
    },
  ),
  own('what changes or checks a whole enum refuses a view', (api, expect) => {
    const Status = defineStatus(api.StrEnum);
    const Wire = api.openEnum(Status);
    for (const View of [api.except(Status, 'VOID'), Wire]) {
      for (const name of [
        'extendEnum',
        'ensureMember',
        'verify',
        'unique',
        'globalEnum',
      ] as const) {
        expect.throws(
          () => api[name](View, 'PAID', 'paid', 'Paid'),
          'TypeError',
          `${name} needs an enum, not <view of enum 'Status'>`,
        );
      }
    }
    expect.throws(
      () => api.addAlias(Wire('paused'), 'PAUSED'),
      'TypeError',
      /needs a named member/,
    );
    expect.same(Status.members.size, 3);
  }),
  own(
    'a merge copies the members of a view',
    ({ Flag, StrEnum, addValueAlias, except, mergeEnums, openEnum }, expect) => {
      const Status = defineStatus(StrEnum);
      addValueAlias(Status.SENT, 'posted');
      addValueAlias(Status.VOID, 'dropped');
      const Next = mergeEnums('Next', except(openEnum(Status), 'VOID'), { PAID: ['paid', 'Paid'] });
      expect.equal(
        [Next.names, Next.DRAFT.label, Next.has(Status.DRAFT.value)],
        [['DRAFT', 'SENT', 'PAID'], 'Not sent yet', true],
      );
      expect.equal(['posted', 'dropped', 'paused'].map(Next.get), [
        Next.SENT,
        undefined,
        undefined,
      ]);
      expect.same(mergeEnums('Some', except(Flag('Perm', 'R W X'), 'W')).all.value, 5);
    },
  ),
];
