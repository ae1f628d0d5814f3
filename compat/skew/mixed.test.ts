// Runs the suite on each mix of today's builds and the last release's that their ranges allow.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { satisfies } from 'semver';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { isOurs, LIBRARIES, ROOT } from '../../scripts/packages.js';
import { copyPackage, previousRelease } from './previous-release.ts';

const CLONES = { new: ROOT, old: previousRelease() };
const app = project();

function buildsOf(name) {
  return Object.entries(CLONES).flatMap(([age, clone]) => {
    const path = join(clone, 'packages', name, 'package.json');
    return existsSync(path) ? { name, age, manifest: JSON.parse(readFileSync(path, 'utf8')) } : [];
  });
}

const rangesOf = ({ dependencies, peerDependencies }) => ({ ...dependencies, ...peerDependencies });

/** Every way to install a package with all that it needs, directly or not. It comes first. */
function installsOf(name) {
  return buildsOf(name).flatMap((build) =>
    Object.keys(rangesOf(build.manifest))
      .filter((other) => isOurs(other) && !build.manifest.peerDependenciesMeta?.[other])
      .map((other) => installsOf(other.split('/')[1]))
      .reduce(
        (all, more) => all.flatMap((one) => more.map((rest) => [...one, ...rest])),
        [[build]],
      ),
  );
}

const isMixed = (builds) => new Set(builds.map(({ age }) => age)).size > 1;

const isAllowed = (builds) =>
  builds.every(({ manifest }) =>
    builds.every(({ manifest: { name, version } }) =>
      satisfies(version, rangesOf(manifest)[name] ?? '*'),
    ),
  );

const MIXES = LIBRARIES.flatMap(({ name }) => installsOf(name))
  .filter((builds) => isMixed(builds) && isAllowed(builds))
  .map((builds) => [builds.map(({ age, name }) => `${age} ${name}`).join(' on '), builds]);

/** The results of one clone's suite on the packages of a folder. */
function results(clone, folder, ...options) {
  const command = join(clone, 'packages/conformance/bin/pyenum-conformance.js');
  const { stdout, stderr } = app.run('node', command, '--json', '--from', folder, ...options);
  expect(stderr).toBe('');
  return JSON.parse(stdout).cases;
}

const having = (status, cases) => cases.filter((item) => item.status === status);

// The released cases whose results have since been corrected. A mix may give either result.
const CORRECTED = [
  'enum-core.a_flag_with_unknown_bits_takes_one_operand_of_its_own_flag',
  'enum-core.an_open_flag_does_not_guess_at_a_comma_between_digits',
  'enum-core.choices_refuses_what_is_no_enum_option_or_label',
  'enum-core.parse_reads_a_label_after_values_and_names',
  'enum-core.parse_reads_the_text_that_globalEnum_gives',
  'enum-core.the_first_step_of_parse_that_matches_decides',
  'enum-flags.names_in_a_list_come_before_a_label_and_a_label_before_words',
  'enum-flags.parse_reads_the_text_of_any_integer_that_a_flag_looks_up',
  'enum-flags.thousands_are_never_read_as_several_numbers_in_a_new_notation',
  'named-tuple.a_tuple_can_be_copied_by_its_constructor_and_its_length',
];

test("today's packages pass the released suite, but for the corrected cases", () => {
  const failedOn = (clone) => having('failed', results(CLONES.old, clone)).map(({ id }) => id);
  expect(failedOn(CLONES.old)).toEqual([]);
  expect(failedOn(ROOT).sort()).toEqual(CORRECTED);
});

test('the ranges allow some mixes', () => {
  expect(MIXES.length).toBeGreaterThan(0);
});

describe.for(MIXES)('%s', ([, builds]) => {
  const { folder } = project();
  const [top] = builds;
  const expectOk = (cases) => {
    expect(having('failed', cases).map(({ id, reason }) => `${id}: ${reason}`)).toEqual([]);
    expect(having('passed', cases).length).toBeGreaterThan(0);
  };

  beforeAll(() => {
    for (const { age, name } of builds) copyPackage(CLONES[age], name, folder);
  });

  test('does what was released', () => {
    expectOk(results(CLONES.old, folder).filter(({ id }) => !CORRECTED.includes(id)));
  });

  if (top.age === 'new') {
    test(`does what ${top.name} does today`, () => {
      expectOk(results(ROOT, folder, '--filter', top.name));
    });
  }
});

// Tarballs lack the range that rules this mix out.
test('new enum-core says to upgrade an old enum-flags, when asked for a view of its flag', () => {
  for (const name of ['builtins', 'enum-core']) copyPackage(CLONES.new, name, app.folder);
  copyPackage(CLONES.old, 'enum-flags', app.folder);
  app.write({
    'view.js': `
      import { subset } from '@pyenum/enum-core';
      import { Flag } from '@pyenum/enum-flags';
      subset(Flag('Perm', 'R W'), 'R');`,
  });
  expect(app.run('node', 'view.js').stderr).toMatch(/^TypeError: .*enum-flags/m);
});
