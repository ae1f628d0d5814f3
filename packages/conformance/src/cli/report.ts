import { relative } from 'node:path';
import { styleText } from 'node:util';
import type { Result } from '../index.ts';
import { PACKAGE_NAMES } from '../packages.ts';
import { summarize } from './json.ts';
import type { Loaded } from './load.ts';
import { type Options, rerunCommand } from './options.ts';
import { split } from './split.ts';
import { type Paint, table } from './table.ts';

/** The report for people: what was tested, each failure, what was skipped, and the counts. */
export function textReport(results: readonly Result[], loaded: Loaded, options: Options): string {
  const inColour = process.stdout.isTTY && process.stdout.hasColors();
  const paint: Paint = inColour ? styleText : (_style, text) => text;
  const { passed, failed, skipped, notApplicable } = summarize(results);
  const verdict = `${passed} passed, ${failed} failed, ${skipped} skipped, ${notApplicable} not applicable`;
  const scope = options.upstreamOnly ? ', upstream tests only' : '';
  const sections = [
    [`pyenum-conformance ${loaded.versions.conformance}${scope}`],
    sources(loaded, paint),
    ...failureGroups(results).map((group) => failure(group, options, paint)),
    skips(results, paint),
    table(results, paint),
    [...headline(results), paint(failed || !passed ? 'red' : 'green', verdict)],
  ];
  const filled = sections.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function headline(results: readonly Result[]): string[] {
  const { exact, partial, differs, notApplicable } = split(results);
  const ports = results.filter((result) => result.upstream);
  const { failed, skipped } = summarize(ports);
  const parts = [
    `${exact} exact, ${partial} partial, ${differs} differing on purpose, ${notApplicable} not applicable`,
    ...(failed ? [`${failed} failing`] : []),
    ...(skipped ? [`${skipped} skipped`] : []),
  ];
  return ports.length > 0 ? [`upstream tests: ${parts.join(', ')}`] : [];
}

function sources({ files, versions }: Loaded, paint: Paint): string[] {
  return PACKAGE_NAMES.map((name) => {
    const file = files.get(name);
    const near = file && relative('.', file);
    const place = near?.startsWith('..') ? file : near;
    if (!place) return name.padEnd(16) + paint('yellow', 'absent: its cases are skipped');
    return name.padEnd(16) + place + (versions[name] ? ` (${versions[name]})` : '');
  });
}

// One missing export can fail hundreds of cases for the same reason, which is shown once.
function failureGroups(results: readonly Result[]): Result[][] {
  const failures = results.filter((result) => result.status === 'failed');
  return [...groupBy(failures, (result) => (result.expected ? result.id : result.reason)).values()];
}

function failure(group: Result[], options: Options, paint: Paint): string[] {
  const { id, package: name, upstream, reason, expected, actual } = group[0] as Result;
  const fields = {
    upstream: upstream ?? "none: the suite's own case",
    reason,
    expected: expected && paint('green', expected),
    actual: actual && paint('red', actual),
    rerun: rerunCommand(options, id),
    also: group.length > 1 && `${countCases(group.length - 1)} more, for the same reason`,
  };
  return [
    `${paint('red', 'FAIL')} ${paint('bold', id)} (${name})`,
    ...Object.entries(fields).flatMap(([key, text]) =>
      text ? `  ${`${key}:`.padEnd(10)}${text.replaceAll('\n', `\n${' '.repeat(12)}`)}` : [],
    ),
  ];
}

function skips(results: readonly Result[], paint: Paint): string[] {
  const skipped = results.filter((result) => result.status === 'skipped');
  return [...groupBy(skipped, (result) => result.reason?.split(':')[0])].map(
    ([reason, group]) => `${paint('yellow', 'SKIP')} ${countCases(group.length)}: ${reason}`,
  );
}

function countCases(count: number): string {
  return `${count} ${count === 1 ? 'case' : 'cases'}`;
}

function groupBy<Key>(results: Result[], keyOf: (result: Result) => Key): Map<Key, Result[]> {
  const groups = new Map<Key, Result[]>();
  for (const result of results) {
    const key = keyOf(result);
    groups.set(key, [...(groups.get(key) ?? []), result]);
  }
  return groups;
}
