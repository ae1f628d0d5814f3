import type { Result } from '../index.ts';
import { PACKAGE_NAMES } from '../packages.ts';
import { fidelity } from './split.ts';

/** Colours text, or leaves it as it is. */
export type Paint = (style: 'bold' | 'dim' | 'red' | 'green' | 'yellow', text: string) => string;

type Column = [heading: string, style: Parameters<Paint>[0], counts: (result: Result) => boolean];

const passed = (result: Result) => result.status === 'passed';

const COLUMNS: Column[] = [
  ['passed', 'green', passed],
  ['exact', 'dim', (result) => fidelity(result) === 'exact'],
  ['partial', 'dim', (result) => fidelity(result) === 'partial'],
  ['differs', 'dim', (result) => fidelity(result) === 'differs'],
  ['own', 'dim', (result) => passed(result) && !result.upstream],
  ['failed', 'red', (result) => result.status === 'failed'],
  ['skipped', 'yellow', (result) => result.status === 'skipped'],
  ['n/a', 'dim', (result) => result.status === 'notApplicable'],
];

const LEGEND = [
  'Passed cases are exact ports, partial ports, ports that expect a deliberate difference, or',
  "the suite's own. n/a: upstream tests of what JavaScript lacks. --list --json gives the reasons.",
];

/** The counts by package, with a total. */
export function table(results: readonly Result[], paint: Paint): string[] {
  const label = (text: string) => text.padEnd(14);
  const cell = (text: string | number) => String(text).padStart(9);
  const row = (name: string, own: readonly Result[]) =>
    label(name) +
    COLUMNS.map(([, style, counts]) => {
      const count = own.filter(counts).length;
      return paint(count ? style : 'dim', cell(count));
    }).join('');

  const rows = PACKAGE_NAMES.flatMap((name) => {
    const own = results.filter((result) => result.package === name);
    return own.length ? [row(name, own)] : [];
  });
  return [
    paint('bold', label('package') + COLUMNS.map(([heading]) => cell(heading)).join('')),
    ...rows,
    row('total', results),
    '',
    ...LEGEND.map((line) => paint('dim', line)),
  ];
}
