import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { enumModule, FIXTURES, project } from '../../packages/from-python/harness/scratch.ts';
import { python } from './interpreters.ts';

const origins = ({ stdout, stderr }) => stdout.match(/(?<=From `)[\w.]+/g) ?? stderr;
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

const APPS = {
  'common/__init__.py': 'START = 5',
  'orders/__init__.py': '',
  'orders/models.py': `from common import START\n${enumModule('Status', 'A = START')}`,
};

describe.for([[[]], [['--no-import']]])('a source root, with the options %j', ([mode]) => {
  function checkout(files) {
    const made = project(files);
    const generate = (args, cwd?) => made.run([...args, ...mode, '--python', python()], { cwd });
    return { ...made, generate };
  }

  test.for([
    ['src', {}],
    ['server', { 'manage.py': '' }],
    ['server', {}],
    ['server', { 'manage.py': '', '__init__.py': '' }],
    ['site', {}],
  ])('is the folder %s, with %j', async ([folder, more]) => {
    const { generate } = checkout(within(folder, { ...APPS, ...more }));
    for (const target of [folder, `./${folder}/`])
      expect(origins(await generate([target]))).toEqual(['orders.models.Status']);
  });

  test('may hold a package of its own name', async () => {
    const files = { ...APPS, 'backend/__init__.py': '', 'backend/kinds.py': enumModule('Kind') };
    const { generate } = checkout(within('backend', files));
    const both = ['backend.kinds.Kind', 'orders.models.Status'];
    expect(origins(await generate(['backend', '--path', 'backend']))).toEqual(both);
    expect(origins(await generate(['.'], 'backend'))).toEqual(both);
  });

  test('is found inside the current folder, which may have any name', async () => {
    const files = {
      ...within('server', APPS),
      'venv/pyvenv.cfg': '',
      'venv/lib.py': enumModule('No'),
    };
    const { generate, path } = checkout(within('shop', files));
    expect(origins(await generate(['.'], 'shop'))).toEqual(['orders.models.Status']);
    await generate(['.', '--out', 'enums.ts'], 'shop');
    renameSync(path('shop'), path('shop-2.0'));
    expect(await generate(['.', '--out', 'enums.ts', '--check'], 'shop-2.0')).toMatchObject({
      code: 0,
    });
  });

  test.for(['from src.common import START', 'from ..common import START'])(
    'is no folder whose modules say `%s`',
    async (line) => {
      const files = {
        ...APPS,
        'orders/models.py': `${line}\n${enumModule('Status', 'A = START')}`,
      };
      const { generate } = checkout(within('src', files));
      expect(origins(await generate(['src']))).toEqual(['src.orders.models.Status']);
    },
  );

  test('may hold a mere folder that is called as an installed library is', async () => {
    const { generate } = checkout({
      'src/sqlalchemy/tools.py': `from sqlalchemy import text\ntext("")\n${enumModule('Tool')}`,
    });
    expect(origins(await generate(['src']))).toEqual(['sqlalchemy.tools.Tool']);
  });

  test('is no package that has a module called as a library is', async () => {
    const { generate } = checkout({
      'shop/aenum.py': 'from aenum import Enum',
      'shop/kinds.py': 'from aenum import Enum\nclass Kind(Enum):\n    A = 1',
    });
    expect(origins(await generate(['shop']))).toEqual(['shop.kinds.Kind']);
  });

  test.for(['calendar', 'types', 'http'])(
    'lets the folder %s win over the standard module',
    async (name) => {
      const kinds = `import dataclasses\n${enumModule('Kind')}`;
      const bare = checkout({ [`${name}/kinds.py`]: kinds });
      expect(origins(await bare.generate([name]))).toEqual([`${name}.kinds.Kind`]);
      const rooted = checkout(within(`src/${name}`, { '__init__.py': '', 'kinds.py': kinds }));
      expect(origins(await rooted.generate(['src']))).toEqual([`${name}.kinds.Kind`]);
    },
  );

  test('keeps the longer names in a file that has them, and in options', async () => {
    const files = {
      'models.py': enumModule('Status'),
      'shop/models.py': enumModule('Status', 'B = 2'),
      'shop/kinds.py': enumModule('Kind'),
      'shop/old.py': enumModule('Old'),
    };
    const { generate, write, read, path } = checkout(within('first', files));
    const options = ['.', '--values', '--name', 'first.shop.kinds.Kind=Sort', '--exclude', '*.old'];
    const stored = readFileSync(join(FIXTURES, 'format-1-root/values.txt'), 'utf8');
    write('first/enums.ts', stored);
    const check = [...options, '--out', 'enums.ts', '--check'];
    expect(await generate(check, 'first')).toMatchObject({ code: 0, stdout: '' });
    renameSync(path('first'), path('second'));
    expect(await generate(check, 'second')).toMatchObject({ code: 0, stdout: '' });
    write('second/shop/kinds.py', enumModule('Kind', 'A = 3'));
    await generate([...options, '--out', 'enums.ts'], 'second');
    expect(read('second/enums.ts')).toBe(stored.replace(/(Sort = [^}]*A: )1/, '$13'));
    const fresh = await generate(['.', '--exclude', 'second.shop'], 'second');
    expect(origins(fresh)).toEqual(['models.Status']);
  });
});
