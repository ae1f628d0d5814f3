// `npm run bench [text]`: each pair whose name has that text, as a Markdown table.
import { cpus } from 'node:os';
import { do_not_optimize, measure } from 'mitata';
import { enumPairs } from './enum-pairs.ts';
import { flagPairs } from './flag-pairs.ts';
import { BATCH } from './inputs.ts';
import { exerciseAll } from './live.ts';
import { median, printTable, verdict } from './report.ts';
import { toPlainPairs } from './to-plain-pairs.ts';
import { tuplePairs } from './tuple-pairs.ts';
import { valuePairs } from './value-pairs.ts';
import { viewPairs } from './view-pairs.ts';

// The two sides take turns, so that a slow moment of the machine does not fall on one alone.
const ROUNDS = 21;

async function nanoseconds(run: () => unknown, count: number): Promise<number> {
  // A call is a batch already, so mitata need not make its own.
  const options = { min_cpu_time: 40e6, gc: false, batch_threshold: 0 };
  const stats = await measure(() => do_not_optimize(run()), options);
  return stats.p50 / count;
}

do_not_optimize(exerciseAll());
const rows: string[][] = [];
for (const pair of [
  ...valuePairs,
  ...enumPairs,
  ...flagPairs,
  ...tuplePairs,
  ...viewPairs,
  ...toPlainPairs,
]) {
  const { work, peer, target, count = BATCH } = pair;
  if (!`${work} ${peer}`.includes(process.argv[2] ?? '')) continue;
  const [ours, theirs, ratios]: [number[], number[], number[]] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    const [a, b] = [await nanoseconds(pair.ours, count), await nanoseconds(pair.theirs, count)];
    ours.push(a);
    theirs.push(b);
    ratios.push(a / b);
  }
  const ratio = median(ratios);
  const times = `${median(ours).toFixed(1)} / ${median(theirs).toFixed(1)}`;
  rows.push([work, peer, times, `${ratio.toPrecision(2)}×`, verdict(ratio, target, '×')]);
}
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
printTable(['work', 'beside', 'ns, ours / theirs', 'ratio', 'target'], rows);
