import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { judgeIn, verdict } from '../../packages/from-python/harness/judge/verdict.ts';
import { project } from '../../packages/from-python/harness/scratch.ts';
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
    expect(stderr).toContain('shop.choices.Answer: not translated: __empty__.');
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
