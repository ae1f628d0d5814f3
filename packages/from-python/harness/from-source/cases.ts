// Runs `cases.txt` both ways. Importing is the judge of --no-import.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { described } from '../pipeline.ts';
import { project } from '../scratch.ts';
import { compared } from './compared.ts';

const PRELUDE = 'import enum\nfrom enum import Enum, auto\n';

const LIBRARY = `
import enum
VALUE = 7
class LabelledEnum(enum.Enum): ...
class Base(enum.Enum): ...
class Mixin: ...
class Model: ...
def Column(*args, **named): ...
def log(value): ...
def fill(names):
    names.append("FILLED")
def mark(cls):
    cls.A.marked = True
    return cls`;

const LIBRARIES = {
  'backend.py': 'VALUE = 1\nclass Session: ...',
  'aenum_like.py': 'def extend_enum(cls, name, value):\n    cls._member_map_[name] = cls.A',
  'lib.py': LIBRARY,
  'alembic_like.py': LIBRARY,
};

const CASES = readFileSync(join(import.meta.dirname, 'cases.txt'), 'utf8')
  .replaceAll('\r\n', '\n')
  .split(/^== /m)
  .slice(1)
  .map((text) => {
    const [name] = text.split('\n');
    const parts = `main.py${text.slice(name.length)}`.replace(/^!! .*/gm, '').split(/^-- /m);
    const files = parts.map((part) => {
      const [file] = part.split('\n');
      return [`${name}/${file}`, (file.endsWith('.py') ? PRELUDE : '') + part.slice(file.length)];
    });
    const refusals = [...text.matchAll(/^!! ([\w.]+): (.*)/gm)].map(([, path, reason]) => [
      `${name}.${path.includes('.') ? path : `main.${path}`}`,
      expect.stringContaining(reason),
    ]);
    return { name, files: [[`${name}/__init__.py`, ''], ...files], refusals };
  });

/** Declares a test for each case. `python` gives the interpreter. */
export function testCases(python) {
  const application = project({
    ...Object.fromEntries(CASES.flatMap(({ files }) => files)),
    'alembic_like/env.py': '',
  });
  const libraries = project(LIBRARIES);
  const targets = CASES.map(({ name }) => name);
  const effects = () =>
    targets.filter((name) => readdirSync(application.path(name)).some((f) => /effect$/.test(f)));
  let result: ReturnType<typeof compared>;

  test('--no-import has none of the side effects that importing has', async () => {
    const read = await described(python(), targets, {
      paths: [application.folder],
      noImport: true,
    });
    expect(effects()).toEqual([]);
    const paths = [application.folder, libraries.folder];
    result = compared(await described(python(), targets, { paths }), read);
    expect(effects()).toEqual(['if_and_else', 'side_effects']);
    expect(read.findings.filter(({ level }) => level === 'error')).toEqual([]);
  }, 120_000);

  test.for(CASES)('$name', ({ name, refusals }) => {
    const own = (record) =>
      Object.fromEntries(Object.entries(record).filter(([key]) => key.startsWith(`${name}.`)));
    const [imported, read, refused] = [result.imported, result.read, result.refused].map(own);
    expect(refused).toEqual(Object.fromEntries(refusals));
    expect(Object.keys(imported)).toEqual(expect.arrayContaining(Object.keys(refused)));
    expect(Object.keys(imported)).not.toEqual([]);
    for (const origin of Object.keys(refused)) delete imported[origin];
    expect(read).toEqual(imported);
  });
}
