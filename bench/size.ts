// `npm run bench:size`: what each import adds to a program, as a Markdown table.
import { bundle, SIZES } from '../harness/bundle.ts';
import { printTable, verdict } from './report.ts';

const rows: string[][] = [];
for (const { name, from, budget, target = budget } of SIZES) {
  const kilobytes = (await bundle(name, from)).size / 1000;
  rows.push([
    `\`${name}\``,
    `${kilobytes.toFixed(2)} kB`,
    verdict(kilobytes, target / 1000, ' kB'),
  ]);
}
for (const [name, peer] of [
  ['Enum', 'enum-plus'],
  ['$enum', 'ts-enum-util'],
] as const) {
  const kilobytes = (await bundle(name, peer, '', import.meta.dirname)).size / 1000;
  rows.push([`for comparison: \`${name}\` of \`${peer}\``, `${kilobytes.toFixed(2)} kB`, 'none']);
}
printTable(['import', 'size', 'target'], rows);
