// Runs `cases.txt` both ways. Importing is the judge of --no-import.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../scratch.ts';
import { compared, importWith, once, readWithout } from './compared.ts';

const PRELUDE = 'import enum\nfrom enum import Enum, auto\n';

const CASES = readFileSync(join(import.meta.dirname, 'cases.txt'), 'utf8')
  .replaceAll('\r\n', '\n')
  .split(/^== /m)
  .slice(1)
  .map((text) => {
    const [name] = text.split('\n');
    const parts = `main.py${text.slice(name.length)}`.replace(/^(!!|\?\?) .*/gm, '').split(/^-- /m);
    const files = parts.map((part) => {
      const [file] = part.split('\n');
      return [`${name}/${file}`, (file.endsWith('.py') ? PRELUDE : '') + part.slice(file.length)];
    });
    const refusals = [...text.matchAll(/^!! ([\w.]+): (.*)/gm)].map(([, path, reason]) => [
      `${name}.${/^[a-z]\w*\./.test(path) ? path : `main.${path}`}`,
      expect.stringContaining(reason),
    ]);
    const doubts = [...text.matchAll(/^\?\? (\w+)/gm)].map(([, path]) => `${name}.main.${path}`);
    return { name, files: [[`${name}/__init__.py`, ''], ...files], refusals, doubts };
  });

/** Declares a test for each case. `python` gives the interpreter. */
export function testCases(python) {
  const application = project({
    ...Object.fromEntries(CASES.flatMap(({ files }) => files)),
    'alembic_like/env.py': '',
  });
  const targets = CASES.map(({ name }) => name);
  const effects = () =>
    targets.filter((name) => readdirSync(application.path(name)).some((f) => /effect$/.test(f)));
  const both = once(async () => {
    const read = await readWithout(python(), targets, application.folder);
    const effectsOfReading = effects();
    const imported = await importWith(python(), targets, application.folder);
    return { ...compared(imported, read), findings: read.findings, effectsOfReading };
  });

  test('--no-import has none of the side effects that importing has', async () => {
    const { effectsOfReading, findings } = await both();
    expect(effectsOfReading).toEqual([]);
    expect(effects()).toEqual(['if_and_else', 'side_effects']);
    expect(findings.filter(({ level }) => level === 'error')).toEqual([]);
  });

  test.for(CASES)('$name', async ({ name, refusals, doubts }) => {
    const result = await both();
    const own = (record) =>
      Object.fromEntries(Object.entries(record).filter(([key]) => key.startsWith(`${name}.`)));
    const [imported, read, refused] = [result.imported, result.read, result.refused].map(own);
    expect(refused).toEqual(Object.fromEntries(refusals));
    const note = result.findings.find(({ text }) => text.startsWith('Taken for no enum'))?.text;
    for (const origin of doubts) expect(note).toContain(origin);
    const named = [...Object.keys(refused), ...doubts];
    expect(Object.keys(imported)).toEqual(expect.arrayContaining(named));
    expect(Object.keys(imported)).not.toEqual([]);
    for (const origin of named) delete imported[origin];
    expect(read).toEqual(imported);
  });
}
