// What a new user meets with --no-import: the run fails only where an enum is lost, and its advice works.

import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { enumModule, project } from '../../packages/from-python/harness/scratch.ts';
import { python } from './interpreters.ts';

function application(files, interpreter = python()) {
  const made = project({ 'shop/__init__.py': '', 'shop/fine.py': enumModule('Fine'), ...files });
  const line = ['shop', '--python', interpreter];
  const importing = (...args) => made.run([...line, ...args]);
  return { ...made, importing, read: (...args) => importing('--no-import', '--values', ...args) };
}

const exported = ({ stdout }) => stdout.match(/(?<=^export const )\w+/gm);

test('what loses no enum is a note at most', async () => {
  const { read } = application({
    'shop/settings.py': `import environs\nfrom .fine import Fine\nMODE = environs.Env().enum("MODE", enum=Fine)`,
    'shop/auth.py': 'from social import Backend\nclass Login(Backend):\n    REDIRECT = False',
    'shop/dead.py': 'from .fine import Gone\nclass Old(Gone):\n    title = "Old"',
    'shop/adds.py': 'import lib, sys\nsys.path.insert(0, lib.FOLDER)\nimport csv, other_lib',
    'shop/python2.py': 'print "hello"',
    'shop/deep.py': `TEXT = ${Array(900).fill('"a"').join(' + ')}\n`,
    'shop/tests/test_it.py': `import lib\n${enumModule('InTest', 'A = lib.A')}${enumModule('Odd', 'A = object()')}`,
    'shop/migrations/0001.py': `import os\n${enumModule('Past', 'A = os.environ["A"]')}`,
  });
  const result = await read();
  expect([result.code, exported(result)]).toEqual([0, ['Fine']]);
  expect(result.stderr).not.toMatch(/^(error|warning)/m);
  for (const name of ['auth.Login', 'python2', 'test_it.InTest', 'test_it.Odd', '0001.Past'])
    expect(result.stderr).toContain(name);
});

test('an enum in a module too deep to rewrite is read', async () => {
  const sum = Array(900).fill('"a"').join(' + ');
  for (const version of ['3.9', '3.14']) {
    const files = { 'shop/deep.py': `TEXT = ${sum}\n${enumModule('Deep', 'A = len(TEXT)')}` };
    expect((await application(files, python(version)).read()).stdout).toContain('A: 900');
  }
});

test('a property that needs a library matters only if it would be written', async () => {
  const body = 'A = 1\n@property\ndef url(self):\n    return reverse("a")';
  const { read, importing } = application({
    'shop/pages.py': `from django.urls import reverse\n${enumModule('Page', body)}`,
  });
  expect(exported(await read())).toEqual(['Fine', 'Page']);
  const { code, stderr } = await importing('--no-import');
  expect([code, stderr]).toEqual([2, expect.stringContaining('--exclude shop.pages.Page.url')]);
  const advised = await importing('--no-import', '--exclude', 'shop.pages.Page.url');
  expect(exported(advised)).toEqual(['Fine', 'Page']);
});

test('many enums that need one library fit on a screen, and --keep-going names each once', async () => {
  const kinds = Array.from({ length: 129 }, (_, at) => `Kind${at} = lib.Enum("Kind${at}", "A B")`);
  const others = Array.from({ length: 20 }, (_, at) => [
    `shop/use_${at}.py`,
    `import lib_${at}\nfrom .kinds import *\n${enumModule(`Own${at}`, `A = lib_${at}.A`)}`,
  ]);
  const { read } = application({
    'shop/kinds.py': `import lib\n${kinds.join('\n')}`,
    ...Object.fromEntries(others),
  });
  const { code, stderr } = await read();
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('Kind3 and 125 more need the library lib '),
  ]);
  expect(stderr.length).toBeLessThan(24 * 80);
  const going = await read('--keep-going');
  expect([going.code, going.stderr.match(/\.Kind\d+/g).length]).toEqual([0, 129]);
  expect(new Set(going.stderr.match(/Own\d+/g)).size).toBe(20);
});

test('a circle of imports is entered from the end that works', async () => {
  const { read } = application({
    'shop/a.py': `from . import b\n${enumModule('First')}`,
    'shop/b.py': `from .c import LATE`,
    'shop/c.py': `LATE = 1\nfrom .a import First\n${enumModule('Second', 'A = First.A.value + 1')}`,
  });
  // Importing `a` first leaves `c` without First. Importing `c` first works.
  expect(await read()).toMatchObject({ code: 0, stdout: expect.stringContaining('A: 2') });
});

test('a target with no __init__.py may try a module that it lacks', async () => {
  const optional = 'try:\n    from bare.local import A\nexcept ImportError:\n    A = 7\n';
  const { run } = project({ 'bare/kinds.py': optional + enumModule('Kind', 'A = A') });
  expect((await run(['bare', '--no-import', '--python', python()])).stdout).toContain('A: 7');
});

test('annotations for a newer Python do not lose an enum', async () => {
  const body = 'A: Later = 1\n@property\ndef label(self) -> str | None:\n    return "One"';
  const { read } = application({ 'shop/new.py': enumModule('New', body) }, python('3.9'));
  expect(await read()).toMatchObject({ code: 0, stdout: expect.stringContaining("A: 'One'") });
});

describe('the advice works', () => {
  const needing = (start, value) => ({
    'shop/lost.py': `${start}\n${enumModule('Lost', `A = ${value}`)}`,
  });

  test.for([
    [
      'from django.conf import settings',
      'settings.LIMIT["most"]',
      'settings.LIMIT=JSON',
      'settings.LIMIT={"most":7}',
    ],
    [
      'from django.conf import settings',
      'getattr(settings, "LIMIT", 7)',
      'settings.LIMIT=JSON',
      'settings.LIMIT',
    ],
    ['import os', 'int(os.environ["LIMIT"])', 'env.LIMIT=TEXT', 'env.LIMIT=7'],
    ['import os', 'os.getenv("HOME", 7)', 'env.HOME=TEXT', 'env.HOME'],
  ])('--assume, for %s and %s', async ([start, value, advice, given]) => {
    const { read, importing } = application(needing(start, value));
    expect(await read()).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
    const written = { code: 0, stdout: expect.stringContaining('A: 7') };
    expect(await read('--assume', given)).toMatchObject(written);
    expect(await importing('--assume', given)).toMatchObject(written);
  });

  test('--path, no --no-import, --exclude and --keep-going, for a library', async () => {
    const files = { ...needing('import common', 'common.A'), 'libs/common.py': 'A = 7' };
    const { read, run } = application(files);
    const { stderr } = await read();
    expect(stderr).toMatch(/without --no-import.*--path its parent.*--exclude shop\.lost\.Lost/);
    expect(stderr).toContain('--keep-going');
    expect(exported(await read('--path', 'libs'))).toEqual(['Fine', 'Lost']);
    const installed = await run(['shop', '--python', python()], { env: { PYTHONPATH: 'libs' } });
    expect(exported(installed)).toEqual(['Fine', 'Lost']);
    expect(exported(await read('--exclude', 'shop.lost.Lost'))).toEqual(['Fine']);
    expect(exported(await read('--keep-going'))).toEqual(['Fine']);
  });

  test('--timeout, for a slow statement', async () => {
    const slow =
      'import time\ndef slow():\n    end = time.time() + 3\n    while time.time() < end: pass\n    return 7';
    const { read } = application(needing(slow, 'slow()'));
    expect((await read('--timeout', '24')).stderr).toMatch(/ran for over 2 s.*Raise --timeout/);
    expect((await read('--timeout', '600')).stdout).toContain('A: 7');
  });
});

test.for([
  ['settings.LIMIT=seven', 'which is not JSON'],
  ['LIMIT=7', 'is not understood'],
  ['settings.UNREAD=7', 'settings.UNREAD matches nothing'],
  ['env.UNREAD=7', 'env.UNREAD matches nothing'],
])('--assume %s is refused', async ([given, message]) => {
  const result = await application({}).read('--assume', given);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

describe.for(['3.9', '3.14', 'pyodide'])('on %s', (version) => {
  const interpreter = () => (version === 'pyodide' ? version : python(version));

  test('a script with no main guard does not stop the run', async () => {
    const script = `
import os, sys, time
name = input()
time.sleep(1000)
sys.exit(3)
os._exit(3)
while True:
    try:
        pass
    except:
        pass
${enumModule('After')}`;
    const { read } = application({ 'shop/script.py': script }, interpreter());
    const result = await read('--timeout', '24');
    expect([result.code, exported(result)]).toEqual([0, ['Fine', 'After']]);
  });

  test('the code writes no file, opens no socket and starts no program', async () => {
    let connections = 0;
    const server = createServer((socket) => socket.destroy(void connections++));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const script = `
import dbm, logging, multiprocessing, os, pathlib, shutil, socket, sqlite3, subprocess
open("shop/made", "w")
pathlib.Path("shop/made").touch()
os.mkdir("shop/made")
os.mkfifo("shop/made")
os.remove("shop/fine.py")
shutil.copy("shop/fine.py", "shop/made")
logging.FileHandler("shop/made")
sqlite3.connect("shop/made").execute("create table t (c)")
dbm.open("shop/made", "c")
os.system("touch shop/made")
subprocess.run(["touch", "shop/made"])
multiprocessing.get_context("spawn").Process(target=os.mkdir, args=["shop/made"]).start()
try:
    socket.create_connection(("127.0.0.1", ${server.address().port}))
except BaseException:
    open("shop/made", "w")
${enumModule('After')}`;
    const { read, path } = application({ 'shop/script.py': script }, interpreter());
    expect(exported(await read())).toEqual(['Fine', 'After']);
    expect(readdirSync(path('shop')).sort()).toEqual(['__init__.py', 'fine.py', 'script.py']);
    expect(connections).toBe(0);
  });
});
