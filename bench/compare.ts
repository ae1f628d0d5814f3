// Part of `npm run bench:from-python`: how `--compare` scales with the size of a front end.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, printTable, verdict } from './report.ts';

const COMMAND = join(import.meta.dirname, '../packages/from-python/bin/pyenum-from-python.js');
const RUNS = 3;
const FILES_TO_AN_ENUM = 10;
const folder = mkdtempSync(join(tmpdir(), 'pyenum-bench-'));

/** Every enum has two values that all the others have, so that each copy has many candidates. */
const valuesOf = (index: number): string[] => [
  'active',
  'failed',
  ...Array.from({ length: 6 }, (_, at) => `value_${index}_${at}`),
];

const component = (at: number): string => `
export function View${at}({ items, onPick }: { items: Item[]; onPick(id: number): void }) {
  const [open, setOpen] = useState(false);
  const shown = items.filter((item) => item.isVisible && item.rank > ${at});
  return <ul onClick={() => setOpen(!open)}>{shown.map((item) => <li key={item.id}>{item.title}</li>)}</ul>;
}
`;

/** A file of about 3 kB. One in ten has a copy, half of them stale, and the others a union that is none. */
function sourceOf(file: number): string {
  const index = file / FILES_TO_AN_ENUM;
  const [name, values] = Number.isInteger(index)
    ? [`Kind${index}`, valuesOf(index).slice(index % 2)]
    : [`Tab${file}`, ['active', `tab_${file}`, `other_${file}`]];
  const union = values.map((value) => `'${value}'`).join(' | ');
  return `export type ${name} = ${union};\n${Array.from({ length: 10 }, (_, at) => component(at)).join('')}`;
}

/** The seconds that it takes to compare a front end of this many files with its enums. */
function secondsFor(files: number): number {
  const cwd = join(folder, String(files));
  for (let file = 0; file < files; file++) {
    const part = join(cwd, 'src', `part-${Math.floor(file / 20)}`);
    mkdirSync(part, { recursive: true });
    writeFileSync(join(part, `view-${file}.tsx`), sourceOf(file));
  }
  const enums = files / FILES_TO_AN_ENUM;
  const classes = Array.from({ length: enums }, (_, index) => {
    const members = valuesOf(index).map((value) => `    ${value.toUpperCase()} = "${value}"\n`);
    return `class Kind${index}(str, enum.Enum):\n${members.join('')}`;
  });
  writeFileSync(join(cwd, 'shop.py'), `import enum\n${classes.join('')}`);
  writeFileSync(join(cwd, '.gitignore'), 'dist/\n*.log\n');

  const tally = `${enums} copies: ${enums / 2} agree, ${enums / 2} differ.\n`;
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const args = [COMMAND, 'shop', '--compare', 'src'];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    if (!stdout.endsWith(tally)) throw new Error(`--compare failed: ${stdout}${stderr}`);
    return (performance.now() - start) / 1000;
  });
  return median(times);
}

try {
  const [before, after] = [1000, 10_000].map(secondsFor) as [number, number];
  const time = `${before.toFixed(2)} → ${after.toFixed(2)} s, ${(after / before).toFixed(1)}×`;
  printTable(
    ['run', 'time', 'target'],
    [
      [
        '`--compare`, 1,000 → 10,000 files and 100 → 1,000 enums',
        time,
        verdict(after / before, 12, '×'),
      ],
    ],
  );
  console.log();
} finally {
  rmSync(folder, { recursive: true });
}
