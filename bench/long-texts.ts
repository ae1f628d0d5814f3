// How the time to read a text grows with its length. A pattern that backtracks, or a search of the
// whole text for each of its parts, shows only on a long run of some character that it looks for.
import { createCodec, format, repr } from '@pyenum/builtins';
import { Enum, extendEnum, IntEnum, openEnum, StrEnum } from '@pyenum/enum-core';
import { IntFlag } from '@pyenum/enum-flags';
import { choices, intEnum, intFlag, parse, strEnum, textSchema } from '@pyenum/enum-values';
import { HTTPMethod, HTTPStatus } from '@pyenum/http-status';
import { NamedTuple } from '@pyenum/named-tuple';
import { median, verdict } from './report.ts';

/** What is repeated. Each `#` becomes a new number, as a flag reads equal parts only once. */
const RUNS = [
  ..." \t\n\r\u00a0\u202f|,+;-\u2010\u2212_.:<>()'\\$019０．aAeΣß\u0301\ud800",
  ...['\u0301\u0316', '\uff9e\u0301', 'aA', '- ', ' - a', '\n- r', '\n ', 'r ', '+ ', 'http '],
  ...['1 ', '1. ', '10', ',11', ',111', ' 111', '\u00a0111', ',１１１', '(404)'],
  ...['|#', '|-#', '|01,#', '|# #', '\n#', '|r #', 'r 1 111'],
];

/** What leads a pattern on into the run. */
const STARTS = ['', 'r', '1', '1.', '0x', '- ', '- r\n', 'Perm(', '<Perm.R: ', 'HTTP', '404 '];

/** The run ends the text, or is followed by something that makes a pattern fail at the last step. */
const ENDS = ['', 'x!'];

const Perm = intFlag('Perm', 'R W X');
const Mode = IntFlag('Perm', 'R W X');
const Level = intEnum('Level', 'LOW HIGH');
const Zone = StrEnum('Zone', { EAST: 'GMT+3' });
const Wire = openEnum(IntEnum('Level', 'LOW HIGH'));
const codec = createCodec({ Mode });

/** Everything in the libraries that applies a pattern to a text from its user. */
const READERS: Record<string, (text: string) => unknown> = {
  '`textSchema` of a value flag': textSchema(Perm)['~standard'].validate,
  '`parse` of an object flag': (text) => Mode.parse(text),
  '`parse` of numbers': (text) => parse(Level, text),
  '`parse` of strings with signs': (text) => Zone.parse(text),
  '`parse` of an open enum': (text) => Wire.parse(text),
  '`HTTPStatus.parse`': (text) => HTTPStatus.parse(text),
  'a name and a value, labelled and indexed'(text) {
    const Named = strEnum('Named', { [text]: text });
    return [choices(Named), parse(Named, ' ')];
  },
  "an object enum's names": (text) => Enum('Named', [text]),
  "an `IntEnum`'s value": (text) => IntEnum('Named', { A: [text, 0] } as never),
  "a tuple's field": (text) => NamedTuple('Named', [text] as never),
  // The text is checked, and then these are refused, so the two enums stay as they are.
  "a new status's phrase": (text) => extendEnum(HTTPStatus, 'TAKEN', 404, text),
  "a new method's token": (text) => extendEnum(HTTPMethod, { BARE: text } as never),
  '`current` in `choices`': (text) => choices(Perm, { current: text }),
  "`format`'s specification": (text) => format(1.5, text),
  '`repr`': (text) => repr({ [text]: 1 }),
  "the codec's keys": (text) => codec.parse(codec.stringify({ [text]: 1 })),
};

type Shape = readonly [start: string, run: string, end: string];

function write([start, run, end]: Shape, length: number): string {
  if (!run.includes('#')) return start + run.repeat(length / run.length) + end;
  let text = start;
  for (let number = 100_000; text.length < length; number++) {
    text += run.replaceAll('#', `${number}`);
  }
  return text + end;
}

/** Milliseconds of processor time. Most of these texts are refused, which is timed as well. */
function time(read: (text: string) => unknown, text: string, repeats = 1): number {
  const start = process.cpuUsage();
  for (let count = 0; count < repeats; count++) {
    try {
      read(text);
    } catch (error) {
      if (!/^(Value|Type)Error$/.test((error as Error).name)) throw error;
    }
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / repeats;
}

/**
 * A row for each reader whose name holds `filter`. Every text is read once at 100,000 characters,
 * where quadratic work is by far the slowest. The row has the worst growth among the five slowest.
 */
export function longTextRows(filter: string): string[][] {
  const shapes = STARTS.flatMap((start) =>
    RUNS.flatMap((run) => ENDS.map((end): Shape => [start, run, end])),
  );
  return Object.entries(READERS).flatMap(([reader, read]) => {
    const work = `long text: ${reader}`;
    if (!work.includes(filter)) return [];
    const slowest = shapes
      .map((shape) => ({ shape, ms: time(read, write(shape, 100_000)) }))
      .sort((a, b) => b.ms - a.ms)
      .slice(0, 5);
    const measured = slowest.map(({ shape }) => {
      // Just past the length up to which spaces join names, so that both sizes do the same work.
      const [small, large] = [write(shape, 10_010), write(shape, 100_100)];
      const runs = Array.from({ length: 5 }, () => [time(read, small, 10), time(read, large)]);
      const growth = median(runs.map(([short = 0, long = 0]) => long / short));
      return { shape, growth, ms: median(runs.map(([, long = 0]) => long)) };
    });
    const ms = Math.max(...measured.map((each) => each.ms));
    const { shape, growth } = measured.reduce((a, b) => (b.growth > a.growth ? b : a));
    const shown = JSON.stringify(shape).replaceAll('|', '\\|');
    const target = verdict(growth, 15, '×');
    return [
      [work, `${ms.toFixed(0)} ms`, `${growth.toFixed(1)}× on ${shown}`, 'keeps nothing', target],
    ];
  });
}
