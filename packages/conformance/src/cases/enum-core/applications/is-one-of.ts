import { own } from '../../../case.ts';
import { defineStatus } from './invoice-status.ts';

export const isOneOfCases = [
  own(
    "isOneOf is Python's in with a tuple",
    ({ Enum, Flag, StrEnum, isOneOf, openEnum }, expect) => {
      const Status = defineStatus(StrEnum);
      const { DRAFT, SENT, VOID } = Status;
      const given = [SENT, 'sent', VOID, 'SENT', openEnum(Status)('paused'), null, undefined];
      expect.equal(
        given.map((each) => isOneOf(each, DRAFT, SENT)),
        [true, true, false, false, false, false, false],
      );
      const [Color, Twin] = [Enum('Color', 'RED'), Enum('Color', 'RED')];
      expect.equal(
        [Color.RED, 1, Twin.RED].map((each) => isOneOf(each, Color.RED)),
        [true, false, false],
      );
      expect.false(isOneOf(DRAFT));
      const Perm = Flag('Perm', 'R W');
      expect.equal([isOneOf(Perm(3), Perm.R, Perm.W), isOneOf(Perm(3), Perm.all)], [false, true]);
    },
  ),
  own('isOneOf takes only members after the value', ({ StrEnum, isOneOf }, expect) => {
    const Status = defineStatus(StrEnum);
    for (const other of ['SENT', [Status.SENT], Status.SNET, Status]) {
      expect.throws(
        () => isOneOf(Status.DRAFT, Status.DRAFT, other),
        'TypeError',
        /^isOneOf needs members after the value/,
      );
    }
  }),
];
