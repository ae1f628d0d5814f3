// `npm run bench:scale`: how time and memory grow from 10,000 to 100,000 members or characters.
import { setTimeout } from 'node:timers/promises';
import {
  auto,
  CONTINUOUS,
  Enum,
  except as exceptView,
  extendEnum,
  IntEnum,
  mergeEnums,
  openEnum,
  StrEnum,
  UNIQUE,
  unique,
  verify,
} from '@pyenum/enum-core';
import { except, extend, intEnum, nameOf, strEnum, subset } from '@pyenum/enum-values';
import { body, times } from './inputs.ts';
import { longTextRows } from './long-texts.ts';
import { median, printTable, verdict } from './report.ts';

/** Sets up some work on `count` members, and returns the work. Its result is what is weighed. */
type Scenario = (count: number) => () => unknown;

const numbered = (count: number, from = 0) => body(`M${from}_`, count, (index) => from + index);

function definition(value: (index: number) => unknown): Scenario {
  return (count) => {
    const members = body('M', count, value);
    return () => Enum('Big', members);
  };
}

/** A thousand texts that find no member, once the enum's indexes have been made. */
function misses(type: { tryParse(text: string): unknown }): () => void {
  type.tryParse('first');
  return () => void times(1000, (index) => type.tryParse(`nobody ${index}`));
}

const SCENARIOS: Record<string, Scenario> = {
  'value enum: `strEnum` of a text'(count) {
    const text = Object.keys(numbered(count)).join(' ');
    return () => strEnum('Big', text);
  },
  'value enum: `intEnum` with written values and labels'(count) {
    const [members, labels] = [numbered(count), body('M0_', count, (index) => `Label ${index}`)];
    return () => intEnum('Big', members, { labels });
  },
  'value enum: `subset`, `except` and `extend`'(count) {
    const Big = intEnum('Big', numbered(count));
    const [some, more] = [Object.keys(numbered(count / 10)), numbered(count / 10, count)];
    return () => [subset(Big, ...some), except(Big, ...some), extend(Big, more)];
  },
  'value enum: `nameOf` for each value of a foreign object'(count) {
    const members = numbered(count);
    return () => void times(count, (index) => nameOf(members, index));
  },
  'definition with numbers': definition((index) => index),
  'definition with strings'(count) {
    const members = body('M', count, (index) => `value ${index}`);
    return () => StrEnum('Big', members);
  },
  'definition with `auto()`': definition(() => auto()),
  'definition with arrays': definition((index) => [index % 100, `v${index}`]),
  'definition with wide bigints': definition((index) => (BigInt(index) << 64n) | 1n),
  'one `extendEnum` at a time': (count) => () => {
    const Big = Enum('Big', { FIRST: -1 });
    for (let index = 0; index < count; index++) extendEnum(Big, `M${index}`, auto());
    return Big;
  },
  '`tryParse`, then `extendEnum`': (count) => () => {
    const Big = StrEnum('Big', 'FIRST');
    times(
      count,
      (index) => Big.tryParse(`key ${index}`) ?? extendEnum(Big, `M${index}`, `key ${index}`),
    );
    return Big;
  },
  '1,000 misses in `tryParse`': (count) => misses(Enum('Big', numbered(count))),
  '1,000 misses in `except(E, …).tryParse`': (count) =>
    misses(exceptView(Enum('Big', numbered(count)), 'M0_0')),
  '`openEnum(anIntEnum).parse` of twice as many combining marks'(count) {
    const Wire = openEnum(IntEnum('Level', 'LOW HIGH'));
    // Marks of two classes in the wrong order, which `normalize` would sort.
    const text = `a${'\u0301\u0316'.repeat(count)}`;
    return () => {
      try {
        Wire.parse(text);
      } catch {
        // It is no integer.
      }
    };
  },
  'a look-up of each array value'(count) {
    const Big = Enum(
      'Big',
      body('M', count, (index) => [index % 100, index]),
    );
    return () => void times(count, (index) => Big([index % 100, index]));
  },
  '`unique`'(count) {
    const Big = Enum('Big', numbered(count));
    return () => void unique(Big);
  },
  '`verify`'(count) {
    const Big = Enum('Big', numbered(count));
    return () => void verify(Big, UNIQUE, CONTINUOUS);
  },
  '`mergeEnums`'(count) {
    const [A, B] = [Enum('A', numbered(count / 2)), Enum('B', numbered(count / 2, count))];
    return () => mergeEnums('Big', A, B);
  },
  // Linear work with no pyenum in it shows what the collector and the processor's caches add.
  'for comparison: frozen objects in a `Map` and an object'(count) {
    const members = numbered(count);
    return () => {
      const made = Object.entries(members).map(([name, value]) => Object.freeze({ name, value }));
      const pairs = made.map((member) => [member.name, member] as const);
      return [new Map(pairs), Object.fromEntries(pairs)];
    };
  },
};

async function heap(): Promise<number> {
  await setTimeout(10);
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

const kept: unknown[] = [];

async function measure(scenario: Scenario, count: number): Promise<{ ms: number; bytes: number }> {
  const work = scenario(count);
  await heap();
  const start = performance.now();
  kept.push(work());
  const ms = performance.now() - start;
  const keeps = kept[0] !== undefined;
  const holding = await heap();
  kept.length = 0;
  // The engine's caches hold on to the last enum of a kind, until there is another.
  scenario(2)();
  const bytes = holding - (await heap());
  return { ms, bytes: keeps ? bytes : 0 };
}

const rows: string[][] = [];
for (const [work, scenario] of Object.entries(SCENARIOS)) {
  if (!work.includes(process.argv[2] ?? '')) continue;
  // A cold start would make the small run slow, and so flatter the ratio.
  for (let run = 0; run < 3; run++) await measure(scenario, 10_000);
  const runs = [];
  for (let run = 0; run < 9; run++) {
    runs.push({ small: await measure(scenario, 10_000), large: await measure(scenario, 100_000) });
  }
  const time = median(runs.map(({ small, large }) => large.ms / small.ms));
  const memory = median(runs.map(({ small, large }) => large.bytes / small.bytes)) || 0;
  const ms = median(runs.map(({ large }) => large.ms));
  const bytes = median(runs.map(({ large }) => large.bytes));
  rows.push([
    work,
    `${ms.toFixed(0)} ms${bytes ? `, ${(bytes / 1e6).toFixed(0)} MB` : ''}`,
    `${time.toFixed(1)}×`,
    memory ? `${memory.toFixed(1)}×` : 'keeps nothing',
    verdict(Math.max(time, memory), work.startsWith('for comparison') ? undefined : 15, '×'),
  ]);
}
rows.push(...longTextRows(process.argv[2] ?? ''));
printTable(['work', 'at 100,000', 'growth of time', 'growth of memory', 'target'], rows);
