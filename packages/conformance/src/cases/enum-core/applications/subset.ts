import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { described, validated } from './ask-schema.ts';
import { defineStatus } from './invoice-status.ts';

const REFUSAL = "'void' is not an allowed Status; allowed: DRAFT ('draft'), SENT ('sent')";

export const subsetCases = [
  own(
    'a subset has the very members of its enum, and no others',
    ({ StrEnum, except, subset }, expect) => {
      const Status = defineStatus(StrEnum);
      const { DRAFT, SENT, VOID } = Status;
      for (const View of [
        subset(Status, 'SENT', 'DRAFT'),
        subset(Status, DRAFT, SENT, SENT),
        except(Status, 'VOID'),
        except(Status, VOID),
      ]) {
        expect.equal(
          [View('draft'), View(SENT), View.DRAFT, View.VOID],
          [DRAFT, SENT, DRAFT, undefined],
        );
        expect.equal(
          [[...View], Object.values(View), [...View.members.values()]],
          [
            [DRAFT, SENT],
            [DRAFT, SENT],
            [DRAFT, SENT],
          ],
        );
        expect.equal(
          [View.name, View.size, View.names, View.values],
          ['Status', 2, ['DRAFT', 'SENT'], ['draft', 'sent']],
        );
        expect.equal(View.toObject(), { DRAFT: 'draft', SENT: 'sent' });
        expect.equal(['sent', 'void', VOID, 'x'].map(View.get), [
          SENT,
          undefined,
          undefined,
          undefined,
        ]);
        expect.equal(['sent', SENT, 'void', VOID, 'x'].map(View.has), [
          true,
          true,
          false,
          false,
          false,
        ]);
        expect.same(View.fromName('SENT'), SENT);
        expect.throws(() => View.fromName('VOID'), 'KeyError', "'VOID'");
        expect.throws(() => {
          View.DRAFT = VOID;
        }, 'AttributeError');
      }
      expect.equal([Status.size, Status('void')], [3, VOID]);
    },
  ),
  own(
    'the error of a subset lists what is allowed',
    ({ Enum, StrEnum, except, subset }, expect) => {
      const Editable = subset(defineStatus(StrEnum), 'DRAFT', 'SENT');
      expect.throws(() => Editable('void'), 'ValueError', REFUSAL);
      expect.throws(() => Editable.parse('void'), 'ValueError', REFUSAL);
      expect.same(validated(Editable, 'void'), REFUSAL);
      // The enum itself would suggest VOID.
      expect.throws(() => Editable.parse('voyd'), 'ValueError', REFUSAL.replace('void', 'voyd'));
      expect.throws(() => Editable(undefined), 'ValueError', /^undefined is not an allowed Status/);
      const Many = Enum(
        'Many',
        Array.from({ length: 30 }, (_, index) => `M${index}`),
      );
      expect.throws(() => except(Many, 'M0')(1), 'ValueError', /M20 \(21\) and 9 more$/);
      expect.throws(() => subset(Many)(1), 'ValueError', '1 is not an allowed Many; allowed: none');
    },
  ),
  own(
    'a subset is made only of members of its enum',
    ({ Enum, StrEnum, except, subset }, expect) => {
      const Status = defineStatus(StrEnum);
      expect.throws(
        () => subset(Status, 'DRAFT', 'SNET'),
        'KeyError',
        "subset: <enum 'Status'> has no member 'SNET'",
      );
      expect.throws(
        () => except(Status, 'void'),
        'KeyError',
        "except: <enum 'Status'> has no member 'void'",
      );
      for (const given of [['DRAFT'], undefined, 1, defineStatus(StrEnum).DRAFT]) {
        expect.throws(
          () => subset(Status, given),
          'TypeError',
          /^subset needs names or members of/,
        );
      }
      for (const type of [Enum, {}, undefined]) {
        expect.throws(() => except(type, 'A'), 'TypeError', /^except needs an enum/);
      }
    },
  ),
  own('a subset reads text as its whole enum does', ({ Enum, StrEnum, subset }, expect) => {
    const Status = defineStatus(StrEnum);
    const Editable = subset(Status, 'DRAFT', 'SENT');
    expect.equal([' Draft ', 'Not sent yet', 'Cancelled', ''].map(Editable.tryParse), [
      Status.DRAFT,
      Status.DRAFT,
      undefined,
      undefined,
    ]);
    const Unit = Enum('Unit', { mW: 1, MW: 2 });
    expect.throws(() => subset(Unit, 'mW').parse('MW'), 'ValueError', /not an allowed Unit/);
    expect.throws(() => subset(Unit, 'mW').parse('mw'), 'ValueError', /ambiguous/);
  }),
  own(
    'a subset is a schema of its members alone',
    ({ Enum, StrEnum, addValueAlias, subset }, expect) => {
      const Status = defineStatus(StrEnum);
      addValueAlias(Status.SENT, 'posted');
      addValueAlias(Status.VOID, 'dropped');
      const Editable = subset(Status, 'DRAFT', 'SENT');
      expect.same(validated(Editable, 'posted'), Status.SENT);
      expect.match(validated(Editable, 'dropped'), 'not an allowed Status');
      expect.equal(described(Editable), { type: 'string', enum: ['draft', 'sent'] });
      expect.equal(described(Editable, 'input'), {
        type: 'string',
        enum: ['draft', 'sent', 'posted'],
      });
      expect.equal(described(subset(Status)), { not: {} });
      const Size = Enum('Size', { A4: [210, 297], A5: [148, 210] });
      expect.equal(described(subset(Size, 'A5')), { enum: [[148, 210]] });
      expect.same(validated(subset(Size, 'A5'), [148, 210]), Size.A5);
    },
  ),
  own(
    'an alias stands for its member in a subset',
    ({ Enum, addAlias, except, subset }, expect) => {
      const Color = Enum('Color', { RED: 1, GREEN: 2, CRIMSON: 1 });
      const [Warm, Cool] = [subset(Color, 'CRIMSON'), except(Color, 'CRIMSON')];
      addAlias(Color.RED, 'SCARLET');
      expect.equal(
        [Warm.names, Object.keys(Warm), Warm.toObject()],
        [['RED'], ['RED'], { RED: 1, CRIMSON: 1, SCARLET: 1 }],
      );
      expect.equal([Warm.CRIMSON, Warm.SCARLET], [Color.RED, Color.RED]);
      expect.equal([Cool.toObject(), Cool.RED, Cool.SCARLET], [{ GREEN: 2 }, undefined, undefined]);
    },
  ),
  own('no hook of an enum leads out of a subset', ({ Enum, subset }, expect) => {
    const answers = ['LOW', 'HIGH', 'LOW'];
    const Level = Enum('Level', 'LOW HIGH', {
      missing(this: Loose) {
        return this[answers.shift() as string];
      },
      missingFromName(this: Loose, name: string) {
        return this.members.get(name.toUpperCase());
      },
    });
    const Low = subset(Level, 'LOW');
    expect.same(Low(9), Level.LOW);
    expect.throws(() => Low(9), 'ValueError', '9 is not an allowed Level; allowed: LOW (1)');
    expect.equal([Low.has(9), answers], [false, ['LOW']]);
    expect.same(Low.fromName('low'), Level.LOW);
    expect.throws(() => Low.fromName('high'), 'KeyError', "'high'");
  }),
  own(
    'a later member joins what except gave, and no subset',
    ({ StrEnum, except, extendEnum, subset }, expect) => {
      const Status = defineStatus(StrEnum);
      const [Fixed, Live] = [subset(Status, 'DRAFT', 'SENT'), except(Status, 'VOID')];
      expect.equal(Live.names, Fixed.names);
      expect.throws(
        () => extendEnum(Status, { LATE: ['late', 'Late'], BAD: [1, 'Bad'] }),
        'TypeError',
      );
      const paid = extendEnum(Status, 'PAID', 'paid', 'Paid');
      expect.equal(Object.keys(Live), ['DRAFT', 'SENT', 'PAID']);
      expect.equal(
        [Live.PAID, Live('paid'), Live.names.length, Live.get('late')],
        [paid, paid, 3, undefined],
      );
      expect.equal([Fixed.PAID, Fixed.get('paid'), Fixed.size], [undefined, undefined, 2]);
      Object.freeze(Live);
      expect.same(extendEnum(Status, 'OPEN', 'open', 'Open'), Live('open'));
    },
  ),
  own('a view of a view narrows it further', ({ Enum, except, subset }, expect) => {
    const Day = Enum('Day', 'MON TUE WED SAT SUN');
    const Work = except(Day, 'SAT', 'SUN');
    expect.equal(except(Work, 'MON').names, ['TUE', 'WED']);
    expect.equal(except(subset(Work, 'MON', 'WED'), 'MON').names, ['WED']);
    expect.throws(
      () => subset(Work, 'SAT'),
      'KeyError',
      "subset: <view of enum 'Day'> has no member 'SAT'",
    );
    expect.throws(() => subset(Work, Day.SAT), 'TypeError');
  }),
  own(
    'a member hides a static of a view only if the view has it',
    ({ Enum, except, staticsOf, subset }, expect) => {
      const Field = Enum('Field', 'name size length parse members get other');
      const Some = except(Field, 'other');
      expect.equal(
        [Some.name, Some.size, Some.length, Some(4)],
        [Field.name, Field.size, Field.length, Field.parse],
      );
      expect.equal(
        [staticsOf(Some).name, staticsOf(Some).size, staticsOf(Some).parse('GET')],
        ['Field', 6, Field.get],
      );
      const Rest = subset(Field, 'other');
      expect.equal(
        [Rest.name, Rest.size, Rest.parse('Other'), Rest.get(1)],
        ['Field', 1, Field.other, undefined],
      );
    },
  ),
  own(
    "a view has its enum's own statics, which give no member that it lacks",
    ({ Enum, nonmember, subset }, expect) => {
      class Base extends Enum {
        static unit = 'cm';
        static last() {
          // biome-ignore lint/complexity/noThisInStatic: it is the enum
          return [...(this as Loose)].at(-1);
        }
        static parse(text: string) {
          // biome-ignore lint/complexity/noThisInStatic: it is the enum
          return (this as Loose)(text.length);
        }
      }
      const Size = Base.define('Size', { S: 1, M: 2, L: 3, Shop: nonmember(Map) });
      const [Small, Large] = [subset(Size, 'S', 'M'), subset(Size, 'L')];
      expect.equal(
        [Small.unit, Small.Shop, Small.define, Large.last()],
        ['cm', Map, undefined, Size.L],
      );
      expect.throws(() => Small.last(), 'ValueError', /^<Size.L: 3> is not an allowed Size/);
      expect.equal([Small.parse('xx'), Small.tryParse('xxx')], [Size.M, undefined]);
    },
  ),
  own(
    'a subset of any kind finds members as that kind does',
    ({ IntEnum, MultiValueEnum, NoAliasEnum, subset }, expect) => {
      const Answer = MultiValueEnum('Answer', { YES: ['yes', 'y'], NO: ['no', 'n'] });
      expect.equal(['y', 'n'].map(subset(Answer, 'YES').get), [Answer.YES, undefined]);
      const Big = IntEnum('Big', { ONE: 1n, HUGE: 2n ** 70n });
      expect.equal([2n ** 70n, 1].map(subset(Big, 'HUGE').get), [Big.HUGE, undefined]);
      const Card = NoAliasEnum('Card', { ACE: 1, JACK: 10, QUEEN: 10 });
      const Queens = subset(Card, 'QUEEN');
      expect.equal([10, 1, Card.JACK, Card.QUEEN].map(Queens.has), [true, false, false, true]);
      expect.equal([Queens(Card.QUEEN), Queens.parse('queen')], [Card.QUEEN, Card.QUEEN]);
      expect.throws(() => Queens(10), 'TypeError', /cannot be looked up by value/);
    },
  ),
  own('has and tryParse of a view answer for its own members', (api, expect) => {
    const Card = api.NoAliasEnum('Card', { ACE: 1, JACK: 10, KING: 10 });
    expect.equal([10, 1, 2].map(api.subset(Card, 'ACE', 'KING').has), [true, true, false]);
    expect.equal([10, 1].map(api.subset(Card, 'ACE').has), [false, true]);
    const missing = () => {
      throw new RangeError('the hook failed');
    };
    const Level = api.subset(api.IntEnum('Level', 'LOW HIGH', { missing }), 'LOW');
    expect.throws(() => Level.tryParse('7'), RangeError, 'the hook failed');
  }),
  own('a view of an unfinished enum is refused', ({ Enum, extendEnum, except }, expect) => {
    let isExtending = false;
    const Color = Enum('Color', 'RED', {
      generateNextValue(this: Loose, _name: string, _start: number, count: number) {
        if (isExtending) except(this, 'RED');
        return count;
      },
    });
    isExtending = true;
    expect.throws(
      () => extendEnum(Color, 'BLUE'),
      'TypeError',
      /^Color is being defined or extended/,
    );
    expect.equal(Color.names, ['RED']);
  }),
  own(
    'a view parses text when a member is called parse',
    ({ StrEnum, except, staticsOf }, expect) => {
      const Step = StrEnum('Step', 'parse print');
      const { parse } = staticsOf(except(Step, 'parse'));
      expect.same(parse(' PRINT '), Step.print);
    },
  ),
];
