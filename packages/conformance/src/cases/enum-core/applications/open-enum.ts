import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { described, validated } from './ask-schema.ts';
import { defineStatus } from './invoice-status.ts';

export const openEnumCases = [
  own('an open enum gives the members that its enum has', ({ StrEnum, openEnum }, expect) => {
    const Status = defineStatus(StrEnum);
    const Wire = openEnum(Status);
    Wire('paused');
    expect.equal([Wire('draft'), Wire(Status.SENT), Wire.VOID], [...Status]);
    expect.equal([[...Wire], Wire.names, Wire.size], [[...Status], Status.names, 3]);
    expect.equal([openEnum(Status), openEnum(Wire)], [Wire, Wire]);
  }),
  own(
    'an open enum keeps an unknown value whole',
    ({ StrEnum, isMember, openEnum, repr, toPlain }, expect) => {
      const Wire = openEnum(defineStatus(StrEnum));
      for (const value of ['paused', ' Draft ', '', '__proto__', 'e\u0301', '7']) {
        const kept = Wire(value);
        expect.equal(
          [kept.name, kept.value, kept.label, `${kept}`],
          [null, value, undefined, value],
        );
        expect.equal(
          [Wire(value), Wire(kept), Wire.get(value), validated(Wire, value), validated(Wire, kept)],
          Array(5).fill(kept),
        );
        expect.equal(
          [JSON.parse(JSON.stringify([kept])), toPlain({ kept })],
          [[value], { kept: value }],
        );
        expect.equal(
          [isMember(kept), Object.isFrozen(kept), kept.equals(value)],
          [true, true, true],
        );
      }
      expect.same(repr(Wire('paused')), "<Status: 'paused'>");
      expect.notSame(Wire('paused'), Wire('Paused'));
    },
  ),
  own('an unknown member takes the fallback of match', ({ Enum, openEnum }, expect) => {
    const kept = openEnum(Enum('Color', 'RED null'))(7);
    const arms = { RED: () => 'red', null: () => 'a name' };
    expect.same(
      kept.match(arms, (other: Loose) => other.value),
      7,
    );
    expect.throws(() => kept.match(arms), 'ValueError', /^no arm matches <Color: 7>/);
  }),
  own(
    'an enum does not take what its open view has kept',
    ({ Enum, StrEnum, openEnum }, expect) => {
      for (const Status of [defineStatus(StrEnum), Enum('Status', { DRAFT: 'draft' })]) {
        const Wire = openEnum(Status);
        const kept = Wire('paused');
        for (const given of ['paused', kept]) {
          expect.throws(() => Status(given), 'ValueError', /is not a valid Status/);
          expect.match(validated(Status, given), 'is not a valid Status');
          expect.equal([Status.has(given), Wire.has(given)], [false, false]);
        }
        expect.equal(
          [kept instanceof Status, kept instanceof Wire, Status.DRAFT instanceof Wire],
          [false, true, true],
        );
      }
    },
  ),
  own(
    'an open enum refuses a value of another type',
    ({ Enum, IntEnum, LowerStrEnum, StrEnum, openEnum }, expect) => {
      const Other = Enum('Other', { X: 7 });
      const refused: [Loose, unknown[]][] = [
        [defineStatus(StrEnum), [7, 7n, true, ['x'], { value: 'x' }, Symbol('x')]],
        [IntEnum('Level', 'LOW'), ['7', 1.5, Number.NaN, 2 ** 53, 2n ** 70n, true]],
        [Enum('Rate', { HALF: 0.5 }), ['0.7', Number.NaN, Infinity]],
        [LowerStrEnum('Tag', 'BOLD'), ['Loud']],
      ];
      for (const [Type, values] of refused) {
        const Wire = openEnum(Type);
        for (const value of [...values, null, undefined, Other.X]) {
          expect.throws(() => Wire(value), 'ValueError', /is not a valid/);
          expect.same(Wire.get(value), undefined);
          expect.match(validated(Wire, value), 'is not a valid');
        }
      }
    },
  ),
  own(
    "an unknown number has the type of its enum's values",
    ({ Enum, IntEnum, openEnum }, expect) => {
      const Level = openEnum(IntEnum('Level', 'LOW'));
      expect.equal([Level(7n), Level(-0).value, Level(-7) + 1], [Level(7), 0, -6]);
      expect.equal(
        [0.7, 3].map((value) => openEnum(Enum('Rate', { HALF: 0.5 }))(value).value),
        [0.7, 3],
      );
      const Id = openEnum(IntEnum('Id', { FIRST: 1n }));
      const huge = Id(2n ** 70n + 1n);
      expect.equal([Id(7).value, huge.value], [7n, 2n ** 70n + 1n]);
      expect.equal(
        [validated(Id, JSON.parse(JSON.stringify(huge))), validated(Id, '1')],
        [huge, Id.FIRST],
      );
    },
  ),
  own(
    'only an enum of text or numbers can be opened',
    ({ Enum, NoAliasEnum, StrEnum, openEnum }, expect) => {
      for (const Type of [
        Enum('Size', { A4: [210, 297] }),
        NoAliasEnum('Card', { ACE: 1 }),
        Enum('Empty', {}),
      ]) {
        expect.throws(
          () => openEnum(Type),
          'TypeError',
          /^openEnum needs an enum that finds its members by text or by number/,
        );
      }
      expect.throws(() => openEnum(StrEnum), 'TypeError', /^openEnum needs an enum, not/);
      expect.same(openEnum(Enum('Sort', { NONE: null, UP: 'up' }))('down').value, 'down');
    },
  ),
  own('the missing hook has its turn before a value is kept', ({ StrEnum, openEnum }, expect) => {
    const Mode = StrEnum('Mode', 'FAST', {
      missing(this: Loose, value: string) {
        return this.members.get(value);
      },
    });
    const Wire = openEnum(Mode);
    expect.equal(
      [Wire('FAST'), validated(Wire, 'FAST'), Wire('SAFE').name],
      [Mode.FAST, Mode.FAST, null],
    );
  }),
  own(
    'a value that was unknown finds the member that is added for it',
    ({ StrEnum, addValueAlias, extendEnum, openEnum }, expect) => {
      const Status = defineStatus(StrEnum);
      const Wire = openEnum(Status);
      const [early, posted] = [Wire('paused'), Wire('posted')];
      const paused = extendEnum(Status, 'PAUSED', 'paused', 'Paused');
      addValueAlias(Status.SENT, 'posted');
      expect.equal(
        [Wire('paused'), Wire(early), validated(Wire, early), Wire.PAUSED, [...Wire].at(-1)],
        Array(5).fill(paused),
      );
      expect.equal([Wire(posted), early.name, early.equals(paused)], [Status.SENT, null, true]);
    },
  ),
  own(
    'an open enum parses unknown text as a value',
    ({ Enum, IntEnum, StrEnum, openEnum }, expect) => {
      const Wire = openEnum(defineStatus(StrEnum));
      expect.equal([' DRAFT ', 'Cancelled', ' paused\r'].map(Wire.parse), [
        Wire.DRAFT,
        Wire.VOID,
        Wire('paused'),
      ]);
      for (const text of [
        '',
        ' ',
        'Status.PAUSED',
        "<Status.PAUSED: 'paused'>",
        7,
        'x'.repeat(1_000_001),
      ]) {
        expect.same(Wire.tryParse(text), undefined);
      }
      const Level = openEnum(IntEnum('Level', 'LOW'));
      expect.equal(['7', ' +07.0 ', 7, Level(7)].map(Level.parse), Array(4).fill(Level(7)));
      expect.equal(
        ['7.5', 'high', '1,000', '9007199254740993'].map(Level.tryParse),
        Array(4).fill(undefined),
      );
      const Unit = openEnum(Enum('Unit', { mW: 'a', MW: 'b' }));
      expect.throws(() => Unit.parse('mw'), 'ValueError', /ambiguous/);
      expect.same(Unit.parse(String(Unit('c'))), Unit('c'));
    },
  ),
  own(
    'the JSON Schema of an open enum takes any value of its type',
    ({ IntEnum, StrEnum, openEnum }, expect) => {
      const Status = defineStatus(StrEnum);
      expect.equal(described(openEnum(Status)), { anyOf: [described(Status), { type: 'string' }] });
      const limit = Number.MAX_SAFE_INTEGER;
      expect.equal(described(openEnum(IntEnum('Level', 'LOW')), 'input'), {
        anyOf: [
          { type: 'integer', enum: [1] },
          { type: 'integer', minimum: -limit, maximum: limit },
        ],
      });
    },
  ),
  own(
    'an open view still refuses the members that it leaves out',
    ({ StrEnum, except, openEnum, subset }, expect) => {
      const Status = defineStatus(StrEnum);
      const Wire = openEnum(Status);
      for (const View of [
        except(Wire, 'VOID'),
        openEnum(except(Status, 'VOID')),
        openEnum(subset(Status, 'DRAFT', 'SENT')),
      ]) {
        expect.equal(
          [View('sent'), View('paused'), View.parse('paused')],
          [Status.SENT, Wire('paused'), Wire('paused')],
        );
        expect.throws(() => View('void'), 'ValueError', /not an allowed Status/);
        expect.equal(described(View).anyOf[1], { type: 'string', not: { enum: ['void'] } });
      }
      expect.equal(['paused', Wire('paused')].map(subset(Wire, 'SENT').get), [
        undefined,
        undefined,
      ]);
      expect.throws(() => subset(Wire, Wire('paused')), 'TypeError');
    },
  ),
  own(
    "an unknown member has the methods of its enum's base",
    ({ Enum, OrderedEnum, mixin, openEnum }, expect) => {
      class Base extends OrderedEnum {
        twice() {
          return this.value * 2;
        }
      }
      const Grade = Base.define('Grade', { A: 5 });
      expect.equal([openEnum(Grade)(7).twice(), openEnum(Grade)(7).compare(Grade.A)], [14, 1]);
      const Word = mixin(String, Enum).define('Word', { HI: 'hi' });
      expect.same(openEnum(Word)('bye').toUpperCase(), 'BYE');
    },
  ),
];
