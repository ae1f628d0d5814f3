import type { Api, Loose } from '../../../api.ts';
import { port } from '../../../case.ts';

/** A kind that calls `done` with each enum defined from it, as `__init_subclass__` is called. */
const notifying = ({ defineKind }: Api, base: Loose, done: (type: Loose) => void) =>
  defineKind(class Notifying extends base {}, {
    hooks: ({ type }: Loose) => ({ commit: () => done(type) }),
  });

export const answerCases = [
  port('aenum.TestStackoverflowAnswers.test_self_referential_directions', ({ Enum }, expect) => {
    class Ring extends Enum {
      constructor() {
        super();
        const earlier = [...(this.constructor as Loose)];
        if (!earlier.length) return;
        this.left = earlier[0];
        this.right = earlier.at(-1);
        this.left.right = this;
        this.right.left = this;
      }
    }
    const { NORTH, WEST, SOUTH } = Ring.define(
      'Heading',
      { NORTH: [1, 0], WEST: [0, 1], SOUTH: [-1, 0], EAST: [0, -1] },
      { order: 'NORTH WEST SOUTH EAST' },
    );
    expect.equal(NORTH.value, [1, 0]);
    expect.same(NORTH.left, WEST);
    expect.same(SOUTH.right, WEST);
  }),
  port(
    'aenum.TestStackoverflowAnswers.test_self_referential_rock_paper_scissors',
    ({ Enum }, expect) => {
      class Cycle extends Enum {
        constructor() {
          super();
          const [first, ...later] = this.constructor as Loose;
          this.beats = later.at(-1) ?? first;
          if (first) first.beats = this;
        }
      }
      const { Rock, Paper, Scissors } = Cycle.define(
        'Hand',
        { Rock: 'rock', Paper: 'paper', Scissors: 'scissors' },
        { order: 'Rock, Paper, Scissors' },
      );
      expect.equal([Rock.beats, Scissors.beats, Paper.beats], [Scissors, Paper, Rock]);
    },
  ),
  port(
    'aenum.TestStackoverflowAnswers.test_arduino_headers',
    { omits: 'The file on disk, since a case also runs in a browser' },
    (api, expect) => {
      const files = new Map();
      const Header = notifying(api, api.Enum, (type) => {
        files.set(
          type.header,
          [...type].map(({ name, value }) => `#define ${name} ${value}`),
        );
      });
      Header('Board', { header: api.nonmember('board.h'), ONE: 1, TWO: 2 }, { order: 'ONE TWO' });
      expect.equal(files, new Map([['board.h', ['#define ONE 1', '#define TWO 2']]]));
    },
  ),
  port('aenum.TestStackoverflowAnswers.test_lowercase_compare', (api, expect) => {
    const Caseless = notifying(api, api.StrEnum, (type) => {
      const lowered = new Set(type.names.map((name: string) => name.toLowerCase()));
      type.hasName = (name: string) => lowered.has(name.toLowerCase());
    });
    const Label = Caseless('Label', { PART_ONE: 'Part One', PART_TWO: 'Part Two', END: 'END' });
    expect.true(Label.hasName('Part_Two'));
    expect.false(Label.hasName('Part_Six'));
  }),
];
