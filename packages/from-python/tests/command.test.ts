import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { enumModule, project } from '../harness/scratch.ts';
import manifest from '../package.json' with { type: 'json' };
import { HEADER } from '../src/print/header.ts';

const OLD = `${HEADER}\nexport const old = 1;\n`;

describe.concurrent('with pyodide, as there is no other Python', () => {
  const env = { PATH: '' };

  test('it writes what package.json asks for, and --check sees an edit to it', async ({
    expect,
  }) => {
    const pyenum = {
      targets: ['shop', 'loose file/kinds.py:Kind'],
      path: 'back end',
      out: 'src/made/enums.ts',
      exclude: ['*.tests'],
    };
    const { run, read, write, path } = project({
      'package.json': JSON.stringify({ pyenum }),
      'back end/shop/__init__.py': "print('noise')",
      'back end/shop/tests/__init__.py': 'import nothing',
      'back end/shop/models.py': `
class Lazy:
    def __getattribute__(self, name):
        raise SystemExit("disturbed")
settings = Lazy()
${enumModule('Status', 'DRAFT = 1\nSENT = 2')}`,
      'loose file/kinds.py': enumModule('Kind') + enumModule('Unasked'),
      'src/index.ts': '',
    });
    expect(await run([], { env, cwd: 'src' })).toEqual({
      code: 0,
      stdout: '',
      stderr: expect.stringMatching(/^Wrote 2 enums to made.enums\.ts\.\n$/),
    });
    expect(readdirSync(path('src/made'))).toEqual(['enums.ts']);
    expect(existsSync(path('back end/shop/__pycache__'))).toBe(false);

    const edited = read(pyenum.out).replace('SENT: 2', 'SENT: 3');
    write(pyenum.out, edited);
    const { code, stdout } = await run(['--check'], { env });
    expect(stdout).toMatch(
      /^changed {2}Status.SENT: the value was 3, and is 2 \[breaks stored values\]\n.* 1 change, 1 breaking/,
    );
    expect([code, read(pyenum.out)]).toEqual([1, edited]);
  });

  test('it lists every problem, and leaves the old file', async ({ expect }) => {
    const { run, read } = project({
      'enums.ts': OLD,
      'shop/fine.py': enumModule('Fine'),
      'shop/syntax.py': 'x = 1\ndef (',
      'shop/needs.py': 'import absent',
      'shop/asks.py': 'input()',
      'shop/reads.py': 'import sys\nsys.stdin.read()',
      'shop/exits.py': 'raise SystemExit(0)',
      'shop/opaque.py': enumModule('Marks', 'END = object()'),
      'empty.py': 'from shop.fine import Fine',
    });
    const { code, stderr } = await run(
      ['shop', 'shoq', 'shop.fine:Fime', 'empty', 'empty:__name__', '--out', 'enums.ts'],
      { env },
    );
    expect(stderr.replaceAll('\\', '/').split('\n')).toEqual(
      [
        /^error: shop.asks does not import: it reads standard input \(shop\/asks.py:1\).* --exclude shop.asks\.$/,
        /shop.exits does not import: it exits with 0 .*__main__/,
        /shop.needs does not import: ModuleNotFoundError: No module named 'absent'.*Install/,
        /shop.reads does not import: it reads standard input/,
        /shop.syntax does not import: SyntaxError: .* \(shop\/syntax.py:2\)/,
        /shop.opaque.Marks has no counterpart: the value of END .* --exclude shop.opaque.Marks\.$/,
        /finds no module shoq\. .*--path/,
        /There is no class shop.fine:Fime\. .* it has Fine\./,
        /empty \(empty.py\) defines no enum .* name one as empty:Fine/,
        /empty:__name__ is not an enum/,
        /^10 errors, with pyodide\. Nothing was written\.$/,
        /^$/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect([code, read('enums.ts')]).toEqual([2, OLD]);
  });

  test('it ends a module that hangs', async ({ expect }) => {
    const { run } = project({ 'spins.py': 'while True: pass' });
    const { code, stdout, stderr } = await run(['spins', '--timeout', '1'], { env });
    expect(stderr).toContain(
      'Python did not finish importing spins in 1 s. Mend it, raise --timeout, or skip it with --exclude spins.',
    );
    expect([code, stdout]).toEqual([2, '']);
  });
});

describe('before Python starts', () => {
  const files = {
    'enums.ts': OLD,
    'mine.ts': `export const mine = 1;\n${HEADER}\n`,
    'future.ts': HEADER.replace('format 1', 'format 999'),
    'notes.txt': '',
    'typo/package.json': '{ "pyenum": { "output": "a.ts" } }',
    'type/package.json': '{ "pyenum": { "plain": "yes" } }',
    'name/package.json': '{ "pyenum": { "name": { "shop.A": 1 } } }',
    'broken/package.json': '{ "pyenum": ',
  };
  const { run, read, path } = project(files);
  mkdirSync(path('folder.ts'));

  test.concurrent.for([
    ['', 'No target is given'],
    ['shop --chek', "Unknown option '--chek'. See --help."],
    ['shop --check', '--check needs a file. Name it with --out.'],
    ['shop --watch', '--watch needs a file'],
    ['shop --compare nowhere', 'There is no file or folder nowhere. Check --compare.'],
    ['shop --compare notes.txt', 'notes.txt is not TypeScript'],
    ['shop --compare typo', 'typo has no TypeScript'],
    ['shop --compare . --out enums.ts', '--compare writes nothing'],
    ['shop --timeout soon', "The timeout is 'soon'"],
    ['shop --values --plain', '--values and --plain exclude each other'],
    ['shop --member-case snake', "--member-case is 'snake'"],
    ['shop --name shop.A', "--name 'shop.A' is not understood"],
    ['shop --name shop.A=B;C', "cannot be named 'B;C', which is no JavaScript name"],
    ['shop --values --name shop.A=strEnum', 'which is taken in TypeScript'],
    ['shop --name shop.A=B --name shop:A=C', 'shop.A is named both B and C'],
    ['shop', 'must be an object such as', 'name'],
    ['shop --path nowhere', 'nowhere. Check --path.'],
    ['shop;rm', "'shop;rm' is no target"],
    ['shop.__main__', 'is a program'],
    ['gone.py', 'There is no file'],
    ['./notes.txt', 'is not a Python file'],
    ['shop --python ./nothing --out enums.ts', 'There is no interpreter ./nothing. Give --python'],
    ['shop --out mine.ts', 'mine.ts is not a file that this command wrote'],
    ['shop --out mine.ts --check', 'mine.ts is not a file that this command wrote'],
    ['shop --out future.ts --check', 'future.ts has format 999'],
    ['shop --out folder.ts', 'folder.ts is not a file'],
    ['shop --out enums.js', 'Give --out one that ends in .ts'],
    ['shop', '"output" under "pyenum" in', 'typo'],
    ['shop', 'must be a boolean', 'type'],
    ['shop', 'package.json cannot be read', 'broken'],
  ])('`%s` is refused: %s', async ([line, message, cwd], { expect }) => {
    const result = await run(line.split(' ').filter(Boolean), { cwd });
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
    for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
    expect(statSync(path('enums.js'), { throwIfNoEntry: false })).toBeUndefined();
  });

  test('--help and --version answer', async () => {
    expect(await run(['--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('--keep-going'),
    });
    expect(await run(['--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  });
});
