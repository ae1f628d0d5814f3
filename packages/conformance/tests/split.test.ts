import { expect, test } from 'vitest';
import { PAGES, readPage } from '../../../harness/manual/pages.ts';
import { cases } from '../src/index.ts';
import { fork, project, ROOT } from './project.ts';

function splitOf(prefixes) {
  const own = cases.filter(({ upstream }) => prefixes.test(upstream ?? ''));
  const count = (keep) => own.filter(keep).length;
  return {
    exact: count((item) => !item.omits && !item.differs && !item.notApplicable),
    partial: count((item) => item.omits && !item.differs),
    differs: count((item) => item.differs),
    notApplicable: count((item) => item.notApplicable),
  };
}

const inWords = ({ exact, partial, differs, notApplicable }) =>
  `${exact} exact, ${partial} partial, ${differs} differing on purpose, ${notApplicable} not applicable`;

const TUPLES = ['--from', ROOT, '--filter', 'test_collections.'];

test('the report and the JSON give the split, and the report still ends with the counts', () => {
  const split = splitOf(/^test_collections\./);
  const { exact, partial, differs, notApplicable } = split;
  const { run } = project();
  expect(
    run(...TUPLES)
      .stdout.split('\n')
      .slice(-3),
  ).toEqual([
    `upstream tests: ${inWords(split)}`,
    `${exact + partial + differs} passed, 0 failed, 0 skipped, ${notApplicable} not applicable`,
    '',
  ]);
  expect(JSON.parse(run(...TUPLES, '--json').stdout).ports).toEqual(split);
});

test('a port that fails is not counted as exact', () => {
  const { run } = project({ 'fork.mjs': fork('enum-core', 'export const unique = (x) => x;') });
  const filter = ['--filter', 'test_enum.TestUnique.test_unique_dirty'];
  expect(run('--from', ROOT, '--impl', 'enum-core=./fork.mjs', ...filter).stdout).toContain(
    'upstream tests: 0 exact, 0 partial, 0 differing on purpose, 0 not applicable, 1 failing\n',
  );
});

test('a port that is skipped is not counted as failing', () => {
  const here = project().copy('builtins');
  const filters = ['test_enum.TestUnique.test_unique_dirty', 'builtins.repr_of_numbers'];
  const { stdout } = here.run(...filters.flatMap((id) => ['--filter', id]));
  expect(stdout).toContain('0 differing on purpose, 0 not applicable, 1 skipped\n');
});

test("the manual's table is what the cases add up to", () => {
  const rows = [...readPage(PAGES.conformance).matchAll(/^\|.*?((?: \| [\d,]+){5}) \|$/gm)];
  const sources = [/./, /^test_enum\./, /^test_(?!enum\.)/, /^aenum\./];
  expect(rows.map(([, row]) => row.replaceAll(',', '').match(/\d+/g).map(Number))).toEqual(
    sources
      .map((source) => Object.values(splitOf(source)))
      .map((parts) => [parts.reduce((sum, part) => sum + part), ...parts]),
  );
});
