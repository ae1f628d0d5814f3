// A front-end developer's first run: the README's command, on a Django project that is not installed.

import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { readPage } from '../../harness/manual/pages.ts';
import { project, tool } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';
import { launchChromium } from '../chromium.ts';
import { python } from '../from-python/interpreters.ts';
import { bundlePage } from './bundle-page.ts';

const [COMMAND, OUT] =
  /^npx pyenum-from-python backend\/shop --no-import --values --out (\S+)/m.exec(
    readPage('README.md'),
  );
const app = project();
const shell = (line) => app.run('env', '-u', 'VIRTUAL_ENV', '-u', 'CONDA_PREFIX', 'sh', '-c', line);

beforeAll(() => {
  cpSync(join(import.meta.dirname, 'django'), app.folder, { recursive: true });
  const packages = tarballs('from-python', 'builtins', 'enum-values');
  app.output('npm', 'install', '--no-audit', '--prefer-offline', ...packages);
  // The command takes this Python, which has no library at all.
  app.output(python(), '-m', 'venv', '--without-pip', '.venv');
  expect(shell('.venv/bin/python -c "import django"').stderr).toContain('No module named');
  expect(shell(COMMAND)).toMatchObject({ status: 0, stderr: `Wrote 2 enums to ${OUT}.\n` });
});

test('importing fails there, and the error points to --no-import', () => {
  expect(shell(COMMAND.replace(' --no-import', ''))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/No module named 'django'.* --no-import/),
  });
});

test('neither Node alone nor the real Django finds drift', () => {
  symlinkSync(tool('pyodide'), join(app.folder, 'node_modules/pyodide'));
  const importing = `SHOP_SECRET_KEY=x ${COMMAND.replace(' --no-import', '')} --python "${python()}"`;
  for (const line of [`${COMMAND} --python pyodide`, importing]) {
    expect(shell(`${line} --check`)).toMatchObject({ status: 0 });
  }
});

test('the file compiles, with exact types', () => {
  const user = `
    import { type Priority, Status } from './${OUT.replace(/\.ts$/, '.js')}';
    export const actions: Record<Status, string> = { [Status.DRAFT]: 'Send', s: 'Resend' };
    // @ts-expect-error
    export const priority: Priority = 1;`;
  expect(app.compile({ 'user.ts': user })).toBe('');
});

test("the form shows Django's labels, and submits Django's values", async () => {
  const generated = {
    name: 'generated',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\.\/value-enums\.js$/ }, () => ({ path: join(app.folder, OUT) })),
  };
  const script = await bundlePage('selects.jsx', [generated]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<main></main>');
  await page.addScriptTag({ content: script });
  const form = page.getByLabel('known status');
  await form.waitFor();
  const texts = (selector) => form.locator(selector).allTextContents();
  const sent = 'Sent <by mail> & "post"';
  expect(await texts('option')).toEqual([
    'Not sent yet',
    sent,
    'As soon as possible',
    'Very Low',
    'Low',
  ]);
  expect(await texts('option:checked')).toEqual([sent, 'Low']);

  await form.locator('select').first().selectOption({ label: 'Not sent yet' });
  await form.locator('select').last().selectOption({ label: 'Very Low' });
  await form.getByText('Save').click();
  const submitted = await page.waitForFunction('submitted.pop()');
  expect(await submitted.jsonValue()).toEqual({ status: 'd', priority: -1 });
});
