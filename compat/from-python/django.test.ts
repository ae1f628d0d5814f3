import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { judgeIn, verdict } from '../../packages/from-python/harness/judge/verdict.ts';
import { enumModule, project } from '../../packages/from-python/harness/scratch.ts';
import { FIXTURES, newestNode, python, VERSIONS } from './interpreters.ts';

describe.for(VERSIONS)('a Django project on Python %s', (version) => {
  function site() {
    const made = project();
    cpSync(join(FIXTURES, 'site'), made.folder, { recursive: true });
    const generate = (args, env?) => made.run([...args, '--python', python(version)], { env });
    return { ...made, generate };
  }

  test('has the labels that Django gives, by the variable or by manage.py', async () => {
    const { generate, folder, path, read } = site();
    const env = { DJANGO_SETTINGS_MODULE: 'config.settings' };
    expect(await generate(['shop', '--out', 'full.ts'], env)).toMatchObject({ code: 0 });
    const { code, stderr } = await generate(['shop', '--out', 'plain.ts', '--plain']);
    expect([code, stderr]).toEqual([
      0,
      expect.stringContaining('the settings that manage.py names, config.settings'),
    ]);
    expect(read('plain.ts')).toContain("const AnswerEmptyLabel = 'Unbekannt';");
    const result = verdict({
      files: [path('full.ts'), path('plain.ts')],
      serve: judgeIn(python(version), { env: { ...process.env, ...env } }),
      node: [newestNode()],
      paths: [folder],
      modules: ['shop.models', 'shop.choices'],
      setup: 'import django; django.setup()',
    });
    expect(result).toMatchObject({ enums: [5, 5], faults: [] });
    for (const part of [
      "YES: ['y', 'Ja']",
      "VERY_HIGH: [2, 'Very High']",
      'const OrderStatus',
      'const InvoiceStatus',
    ]) {
      expect(read('full.ts')).toContain(part);
    }
  });

  test('needs no settings, even for models and the admin', async () => {
    const { generate, path } = site();
    rmSync(path('manage.py'));
    for (const target of ['shop', 'shop.choices', 'shop/models.py']) {
      const { code, stdout, stderr } = await generate([target]);
      expect([code, stderr]).toEqual([
        0,
        expect.stringContaining('Django ran with its default settings'),
      ]);
      expect(stdout).toContain(
        target === 'shop.choices' ? "YES: ['y', 'Yes']" : "DRAFT: ['draft', 'Not sent yet']",
      );
    }
  });

  test('leaves alone a module that sets Django up itself', async () => {
    const { generate, write } = site();
    write(
      'own.py',
      "import django.conf\ndjango.conf.settings.configure(LANGUAGE_CODE='fr')\nfrom shop.choices import Answer",
    );
    expect(await generate(['own:Answer'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("'Oui'"),
    });
  });

  test.for([
    ['try:\n    MAX = settings.MAX\nexcept Exception:\n    MAX = 0', 'os.environ[KEY] = NAME'],
    ['MAX = settings.MAX if settings.configured else 0', 'os.environ.setdefault(KEY, NAME)'],
    [
      'try:\n    MAX = 7 * bool(apps.get_model("shop.Order"))\nexcept Exception:\n    MAX = 0',
      'os.environ.update(DJANGO_SETTINGS_MODULE="config.settings")',
    ],
  ])('gives a module the settings that it would do without: %j', async ([reading, setting]) => {
    const { generate, read, write } = site();
    const names = 'KEY = "DJANGO_SETTINGS_MODULE"\nNAME = "config.settings"';
    write('manage.py', `import os\n${names}\n${setting}`);
    write('config/settings.py', `${read('config/settings.py')}MAX = 7`);
    const imports = 'from django.apps import apps\nfrom django.conf import settings';
    write('limits.py', `${imports}\n${reading}\n${enumModule('Limit', 'A = MAX')}`);
    for (const targets of [['limits'], ['limits', 'shop.choices']]) {
      const { stdout, stderr } = await generate(targets);
      expect(stdout).toContain('A: 7');
      expect(stdout.includes("'Ja'")).toBe(targets.length > 1);
      expect(stderr).toContain('the settings that manage.py names, config.settings');
    }
  });

  test('is not set up for code that only imports it', async () => {
    const { generate, write } = site();
    write('config/settings.py', 'raise SystemExit');
    write('kinds.py', 'from django.db import models\nKind = models.TextChoices("Kind", "A")');
    expect(await generate(['kinds'])).toMatchObject({ code: 0, stderr: '' });
  });

  test('has lists of choices, whose names do not depend on the language', async () => {
    const { generate, write } = site();
    write(
      'lists.py',
      'from django.utils.translation import gettext_lazy as _\nANSWERS = [(_("Unknown"), [(1, _("Yes"))])]',
    );
    const { stdout } = await generate(['lists:ANSWERS', 'shop.models:Order.Status.choices']);
    expect(stdout).toContain("YES: [1, 'Ja', 'Unbekannt']");
    expect(stdout).toContain("REVIEW: ['review', 'In Review']");
  });

  test("has UUIDs, decimals, dates and durations as Django's JSON encoder writes them", async () => {
    const { generate, path } = site();
    const file = join(FIXTURES, 'text_forms.py');
    const { stderr } = await generate([file, '--values', '--out', 'text.ts']);
    expect(stderr).not.toContain('not translated');
    const show = "import('./text.ts').then((all) => console.log(JSON.stringify(all)))";
    const json = (command, ...args) => JSON.parse(execFileSync(command, args, { cwd: path('.') }));
    expect(json(newestNode(), '-e', show)).toEqual({
      Values: json(python(version), file),
      Landing: { FIRST: '1969-07-20' },
      Host: { EXAMPLE: '192.0.2.1' },
    });
  });

  test('is an error with settings that do not load, even with --keep-going', async () => {
    const { code, stderr } = await site().generate(['shop', '--keep-going'], {
      DJANGO_SETTINGS_MODULE: 'config.typo',
    });
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining('Django does not start with the settings config.typo'),
    ]);
  });
});
