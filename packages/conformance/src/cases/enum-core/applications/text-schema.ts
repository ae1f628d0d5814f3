import { own } from '../../../case.ts';
import { described, validated } from './ask-schema.ts';
import { defineStatus } from './invoice-status.ts';

export const textSchemaCases = [
  own(
    'a text schema takes no negative number for every bit',
    ({ Flag, IntEnum, openEnum, subset, textSchema }, expect) => {
      const Perm = Flag('Perm', 'R W X');
      const texts = ['-1', ' -1.0 ', '-1,0', '\u22121', '\uff0d\uff11', '-01', '-1e0'];
      for (const Type of [Perm, openEnum(Perm), subset(Perm, 'R', 'W', 'X')]) {
        for (const input of [...texts, -1, -8n, ['R', '-1'], [Perm.R, -2], new Set([-1])]) {
          expect.match(validated(textSchema(Type), input), 'a flag cannot be negative');
        }
        expect.match(validated(textSchema(Type), 'R|-1'), / Perm/);
      }
      const Step = IntEnum('Step', { BACK: -1 });
      expect.same(validated(textSchema(Step), '-1'), Step.BACK);
    },
  ),
  own('a text schema reads as parse does', ({ IntEnum, textSchema }, expect) => {
    const Pri = IntEnum('Pri', { LOW: 0, HIGH: 2, parse: 9 });
    const schema = textSchema(Pri);
    for (const input of ['2', ' high ', '2.0', 'Pri.HIGH', 2, Pri.HIGH])
      expect.same(validated(schema, input), Pri.HIGH);
    for (const input of ['', ' ', '1', '2.5', undefined, null, {}, [2]])
      expect.match(validated(schema, input), 'is not a valid Pri');
    expect.match(validated(schema, 'hihg'), "the nearest name is 'HIGH'");
    expect.equal([schema['~standard'].version, schema['~standard'].vendor], [1, 'pyenum']);
    expect.throws(() => textSchema(IntEnum), 'TypeError', /^textSchema needs an enum/);
  }),
  own('a field of an enum may be a list of exactly one text', ({ Enum, textSchema }, expect) => {
    const Sort = Enum('Sort', { UP: 'up', BOTH: ['up', 'down'] });
    const schema = textSchema(Sort);
    expect.equal(
      [validated(schema, ['UP']), validated(schema, ['up', 'down'])],
      [Sort.UP, Sort.BOTH],
    );
    expect.same(
      validated(schema, ['up', 'both']),
      "['up', 'both'] is not a valid Sort: one value is needed, not 2",
    );
    expect.match(validated(schema, []), 'one value is needed, not 0');
  }),
  own('the checkboxes of a flag combine', ({ Flag, choices, subset, textSchema }, expect) => {
    const Perm = Flag('Perm', 'R W X', { boundary: 'eject' });
    const schema = textSchema(Perm);
    const ticked = choices(Perm).map(({ value }: { value: number }) => `${value}`);
    expect.equal(
      [ticked, ['r', '4', 'R'], ['', 'W'], 'R,W', []].map((input) => validated(schema, input)),
      [7, 5, 2, 3, 0].map(Perm),
    );
    // A field that is absent may mean "leave it as it is", so it is not taken for no bits.
    for (const input of [undefined, null, ['R', 'Q'], '8', ['8'], ['1', '8']])
      expect.match(validated(schema, input), 'is not a valid Perm');
    expect.match(
      validated(textSchema(subset(Perm, 'R')), ['R', 'X']),
      "'X' is not an allowed Perm",
    );
  }),
  own('a text schema takes a view', ({ Flag, StrEnum, except, openEnum, textSchema }, expect) => {
    const Status = defineStatus(StrEnum);
    const schema = textSchema(openEnum(except(Status, 'VOID')));
    expect.equal(
      [validated(schema, 'Not sent yet'), validated(schema, ['paused']).value],
      [Status.DRAFT, 'paused'],
    );
    expect.match(validated(schema, 'Void'), 'not an allowed Status');
    expect.same(validated(textSchema(openEnum(Flag('Perm', 'R W'))), ['R', '8']).value, 9);
  }),
  own(
    'the JSON Schema of a text schema has text in and values out',
    ({ Flag, IntEnum, textSchema }, expect) => {
      const Pri = IntEnum('Pri', 'LOW HIGH');
      const [text, list] = [{ type: 'string' }, { type: 'array', items: { type: 'string' } }];
      expect.equal(described(textSchema(Pri)), described(Pri));
      expect.equal(described(textSchema(Pri), 'input'), {
        anyOf: [text, { ...list, minItems: 1, maxItems: 1 }],
      });
      expect.equal(described(textSchema(Flag('Perm', 'R')), 'input'), { anyOf: [text, list] });
    },
  ),
  own('textSchema refuses a negative flag of any type', ({ Flag, textSchema }, expect) => {
    const Perm = Flag('Perm', 'R W');
    for (const input of [-1, -1n, '-1', ['R', -1n], new Set(['-1'])]) {
      expect.match(validated(textSchema(Perm), input), /a flag cannot be negative$/);
    }
    expect.equal(
      [0, 3, 3n].map((input) => validated(textSchema(Perm), input)),
      [Perm.none, Perm.all, Perm.all],
    );
  }),
];
