import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { defineStatus } from './invoice-status.ts';

export const jsonSchemaOfCases = [
  own(
    'jsonSchemaOf gives each value its name',
    ({ Enum, IntEnum, addValueAlias, jsonSchemaOf }, expect) => {
      const Pri = IntEnum('Pri', { LOW: 0, NONE: 0, HIGH: 2 });
      addValueAlias(Pri.LOW, 1);
      for (const options of [undefined, { target: 'openapi-3.0' }, { target: 'draft-07' }]) {
        expect.equal(jsonSchemaOf(Pri, options), {
          title: 'Pri',
          type: 'integer',
          enum: [0, 2],
          'x-enum-varnames': ['LOW', 'HIGH'],
        });
      }
      const Mixed = Enum('Mixed', { name: 2n ** 70n, PAIR: [1, 2], NOTHING: null });
      const { title, enum: values, 'x-enum-varnames': names } = jsonSchemaOf(Mixed);
      expect.equal(
        [title, values, names],
        ['Mixed', [`${2n ** 70n}`, [1, 2], null], ['name', 'PAIR', 'NOTHING']],
      );
    },
  ),
  own(
    'jsonSchemaOf describes values by their labels',
    ({ Enum, StrEnum, except, jsonSchemaOf }, expect) => {
      expect.equal(jsonSchemaOf(except(defineStatus(StrEnum), 'SENT'), { title: 'Unsent' }), {
        title: 'Unsent',
        type: 'string',
        enum: ['draft', 'void'],
        'x-enum-varnames': ['DRAFT', 'VOID'],
        'x-enum-descriptions': ['Not sent yet', 'Cancelled'],
      });
      const label = ({ value }: Loose) => (value === 1 ? 'Stop' : undefined);
      expect.equal(
        jsonSchemaOf(Enum('Color', 'RED PALE_GREEN'), { label })['x-enum-descriptions'],
        ['Stop', 'Pale Green'],
      );
    },
  ),
  own(
    'jsonSchemaOf names the known values of an open enum',
    ({ StrEnum, jsonSchemaOf, openEnum }, expect) => {
      expect.equal(jsonSchemaOf(openEnum(StrEnum('Mode', 'FAST'))), {
        title: 'Mode',
        anyOf: [
          { type: 'string', enum: ['fast'], 'x-enum-varnames': ['FAST'] },
          { type: 'string' },
        ],
      });
    },
  ),
  own(
    'jsonSchemaOf names the combinations of a flag, or describes its bits',
    ({ Flag, IntFlag, jsonSchemaOf }, expect) => {
      const { enum: values, 'x-enum-varnames': names } = jsonSchemaOf(
        Flag('Perm', { R: 1, W: 2, R_W: 4, ALL: 7 }),
      );
      expect.equal(
        [values, names],
        [
          [0, 1, 2, 3, 4, 5, 6, 7],
          ['NONE', 'R', 'W', 'R_W_', 'R_W', 'R_R_W', 'W_R_W', 'ALL'],
        ],
      );
      expect.equal(jsonSchemaOf(Flag('Gap', { A: 1, ALL: 7 }))['x-enum-varnames'], [
        'NONE',
        'A',
        'BITS_2',
        'BITS_4',
        'BITS_6',
        'ALL',
      ]);
      const kept = jsonSchemaOf(IntFlag('Mode', 'R W'));
      expect.equal(
        [kept.type, kept.description, kept['x-enum-varnames']],
        ['integer', 'A sum of these bits: R = 1, W = 2.', undefined],
      );
    },
  ),
  own('jsonSchemaOf refuses what it does not know', ({ Enum, jsonSchemaOf }, expect) => {
    const Color = Enum('Color', 'RED');
    expect.throws(() => jsonSchemaOf(Color.RED), 'TypeError', /^jsonSchemaOf needs an enum/);
    expect.throws(() => jsonSchemaOf(Color, { target: 'swagger' }), 'TypeError', /target must be/);
    expect.throws(() => jsonSchemaOf(Color, 'openapi-3.0'), 'TypeError', /an object of options/);
    expect.throws(() => jsonSchemaOf(Color, { name: 'Hue' }), 'TypeError', /unknown option 'name'/);
  }),
  own("jsonSchemaOf describes a flag's combinations by their labels", (api, expect) => {
    const Perm = api.Flag('Perm', { R: [1, 'Read'], W: [2, 'Write'] }, { init: 'value label' });
    const descriptions = api.jsonSchemaOf(Perm)['x-enum-descriptions'];
    expect.equal(descriptions, ['None', 'Read', 'Write', 'Read, Write']);
  }),
  own('of the members that write the same JSON, the first names it', (api, expect) => {
    const Card = api.NoAliasEnum('Card', { JACK: 10, KING: 10 });
    expect.equal(api.jsonSchemaOf(Card)['x-enum-varnames'], ['JACK']);
  }),
];
