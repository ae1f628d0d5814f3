// npm run differential -- --seed 7 --operations 1000000
import { parseArgs } from 'node:util';
import { compare } from './compare.ts';
import { objectScenarios } from './generate.ts';
import { loadJudge } from './judge.ts';
import { PACKAGES } from './subject.ts';
import { valueScenarios } from './value-enums/generate.ts';

function readOptions(): { seed: number; operations: number } {
  try {
    const { values } = parseArgs({
      options: {
        seed: { type: 'string', default: String(Date.now() % 2 ** 31) },
        operations: { type: 'string', default: '200000' },
      },
    });
    for (const [name, text] of Object.entries(values)) {
      if (!/^\d{1,15}$/.test(text))
        throw new Error(`--${name} needs a whole number, not '${text}'`);
    }
    return { seed: Number(values.seed), operations: Number(values.operations) };
  } catch (error) {
    console.error(`${error.message}\nusage: npm run differential -- [--seed N] [--operations N]`);
    process.exit(2);
  }
}

const { seed, operations } = readOptions();
const judge = await loadJudge();

for (const [form, scenarios, share] of [
  ['object enums', objectScenarios, 1],
  ['value enums', valueScenarios, 1 / 4],
] as const) {
  const report = compare(judge, seed, operations * share, PACKAGES, scenarios);
  const { definitions, total, allowed, mismatches } = report;
  for (const mismatch of mismatches.slice(0, 20)) {
    for (const [key, part] of Object.entries(mismatch)) {
      if (part) console.log(`${key.padEnd(11)}${JSON.stringify(part)}`);
    }
    console.log();
  }
  console.log(`seed ${seed}, ${form}: ${total} operations on ${definitions} definitions`);
  for (const [subject, times] of allowed) console.log(`${String(times).padStart(8)}  ${subject}`);
  console.log(`${String(mismatches.length).padStart(8)}  not in docs/reference/differences.md`);
  if (mismatches.length) process.exitCode = 1;
}
