import { execFileSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { compared, once } from '../../packages/from-python/harness/from-source/compared.ts';
import { judgeIn, verdict } from '../../packages/from-python/harness/judge/verdict.ts';
import { complaints, described, generated } from '../../packages/from-python/harness/pipeline.ts';
import { FIXTURES as AWKWARD, project } from '../../packages/from-python/harness/scratch.ts';
import {
  FIXTURES,
  frameworksOf,
  newestNode,
  python,
  pythonWithLibraries,
  VERSIONS,
} from './interpreters.ts';

const { write } = project();

// Django's own apps need settings in the judge's Python too.
const SET_DJANGO_UP = `
import django.conf
apps = "contenttypes auth admin sessions sites flatpages redirects".split()
django.conf.settings.configure(INSTALLED_APPS=["django.contrib." + app for app in apps])
django.setup()`;

// Any module that mentions an enum. The others include some that act when they are imported.
const LIST_STANDARD_LIBRARY = `
import pathlib, re, sysconfig
root = pathlib.Path(sysconfig.get_path("stdlib"))
for path in sorted(root.iterdir()):
    if path.stem.isidentifier() and path.stem not in ("test", "idlelib", "lib2to3"):
        files = path.rglob("*.py") if path.is_dir() else [path] * (path.suffix == ".py")
        if any(re.search(rb"\\\\benum\\\\b|Enum|IntFlag", file.read_bytes()) for file in files):
            print(path.stem)`;

/** Generates both forms, and has Python judge them under Node's type stripping. */
async function judged(label, interpreter, targets, { setup = '', ...options } = {}) {
  const { enums, findings, modules } = await described(interpreter, targets, options);
  const outputs = [false, true].map((plain) => generated(enums, { plain }));
  const files = outputs.map(({ text }, index) => write(`${label}-${index}.ts`, text));
  const refused = outputs[0].gaps.map((text) => text.split(' ')[0]);
  const serve = judgeIn(interpreter, { env: { ...process.env, PYTHONHASHSEED: '0' } });
  const result = verdict({
    files,
    serve,
    node: [newestNode()],
    paths: options.paths,
    modules,
    refused,
    setup,
  });
  console.log(
    `${label}: ${result.enums[0]} enums, ${result.count} answers; refused: ${refused.join(' ') || 'none'}`,
  );
  expect(result.faults).toEqual([]);
  // A module may lack an optional dependency, and may have no enums.
  expect(
    findings.filter(
      ({ level, text }) => level !== 'note' && !/does not import|defines no enum/.test(text),
    ),
  ).toEqual([]);
  const run = { label, interpreter, targets, options, enums };
  return { count: result.enums[0], ...outputs[0], findings, files, run };
}

const byVersion = (work) =>
  Object.fromEntries(VERSIONS.map((each) => [each, once(() => work(each))]));

const standard = byVersion((version) => {
  const listed = execFileSync(python(version), ['-c', LIST_STANDARD_LIBRARY], { encoding: 'utf8' });
  const exclude = ['*.test', '*.tests'];
  return judged(`standard-${version}`, python(version), listed.trim().split('\n'), { exclude });
});
const frameworks = byVersion((version) =>
  judged(`frameworks-${version}`, python(version), frameworksOf(version), { setup: SET_DJANGO_UP }),
);
const kinds = byVersion((version) =>
  judged(`kinds-${version}`, python(version), ['aenum_kinds', 'awkward'], {
    paths: [FIXTURES, AWKWARD],
  }),
);
const libraries = once(() => {
  const targets =
    'aiohttp cryptography docx fastapi fontTools matplotlib numpy pandas PIL psycopg redis rich sqlglot zmq';
  const exclude = ['*.tests', '*.conftest', '*._examples'];
  return judged('libraries', pythonWithLibraries(), targets.split(' '), { exclude });
});
// --no-import takes the standard library as it is, so reading that would show nothing.
const THIRD_PARTY = [...Object.values(frameworks), ...Object.values(kinds), libraries];

describe.for(VERSIONS)('Python %s', (version) => {
  test('the standard library', async () => {
    const { count, gaps } = await standard[version]();
    expect(gaps).toEqual([]);
    expect(count).toBeGreaterThan(25);
  });

  test(frameworksOf(version).join(', '), async () => {
    const { count, gaps } = await frameworks[version]();
    expect(gaps).toEqual([]);
    expect(count).toBeGreaterThan(frameworksOf(version).length > 1 ? 40 : 3);
  });

  test("aenum's kinds, and the awkward enums", async () => {
    const { text, gaps, findings } = await kinds[version]();
    expect([...gaps, ...findings]).toEqual([]);
    const definers = [...text.matchAll(/From `aenum_kinds\.(\w+)`.*\s.*?(\w+)\('/g)].map((found) =>
      found.slice(1),
    );
    expect(Object.fromEntries(definers)).toMatchObject({
      Answer: 'MultiValueEnum',
      Card: 'NoAliasEnum',
      Corner: 'NamedTuple',
      Db: 'NamedConstant',
      Grade: 'OrderedEnum',
      Mode: 'IntFlag',
      Perm: 'Flag',
      Shout: 'UpperStrEnum',
      Single: 'UniqueEnum',
      Step: 'AutoNumberEnum',
      Whisper: 'LowerStrEnum',
    });
    expect(text).toContain('/** Where guests arrive */');
  });
});

test('fourteen more libraries', async () => {
  const { count, gaps } = await libraries();
  expect(
    gaps.filter((text) => !/is (the class \w+|of the type (object|bytes))\./.test(text)),
  ).toEqual([]);
  expect(count).toBeGreaterThan(150);
});

test('--no-import gives at least 96% of those enums the same, and names the rest', async () => {
  const [same, named, wrong] = [[], [], []];
  for (const each of THIRD_PARTY) {
    const { label, interpreter, targets, options, enums } = (await each()).run;
    const fromSource = await described(interpreter, targets, { ...options, noImport: true });
    const { imported, read, refused } = compared({ enums }, fromSource);
    for (const [origin, facts] of Object.entries(imported)) {
      const isNamed = Object.keys(refused).some((name) => `${origin}.`.startsWith(`${name}.`));
      const other = isNamed && !read[origin] ? named : wrong;
      (isDeepStrictEqual(read[origin], facts) ? same : other).push(`${label}: ${origin}`);
    }
  }
  console.log(`--no-import: ${same.length} the same; named: ${named.join(', ') || 'none'}`);
  expect(wrong).toEqual([]);
  expect(same.length / (same.length + named.length)).toBeGreaterThanOrEqual(0.96);
});

test('every Python gives the same bytes for the same enums', async () => {
  const texts = [];
  for (const version of VERSIONS) {
    const targets = [
      'awkward.names',
      'awkward.text',
      'awkward.flags:Role',
      'awkward.values:Coded',
      'awkward.values:Planet',
    ];
    texts.push(
      generated((await described(python(version), targets, { paths: [AWKWARD] })).enums).text,
    );
  }
  expect(texts).toEqual(VERSIONS.map(() => texts[0]));
});

test('all those files pass tsc --strict and Biome', async () => {
  const written = [];
  for (const each of [...Object.values(standard), ...THIRD_PARTY])
    written.push(...(await each()).files);
  expect(written.length).toBeGreaterThan(0);
  expect(complaints(written)).toBe('');
});
