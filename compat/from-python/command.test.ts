import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { COMMAND, enumModule, project } from '../../packages/from-python/harness/scratch.ts';
import { python } from './interpreters.ts';

function withPython(files) {
  const made = project(files);
  const generate = (args, options?) => made.run([...args, '--python', python()], options);
  return { ...made, generate };
}

const soon = (check) => vi.waitFor(check, { timeout: 120_000, interval: 50 });

function isRunning(pid) {
  // An orphan that has been ended may wait a while as a zombie.
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' });
  return /^\s*[^Z\s]/.test(stdout);
}

describe('the interpreter', () => {
  test('is --python, the active environment, .venv, and then python3', async () => {
    const { run, path } = project({
      'which.py': 'import enum, sys\nWhich = enum.Enum("Which", {"V": sys.version_info[1]})',
    });
    const version = async (args, env) =>
      /V: (\d+)/.exec((await run(['which', ...args], { env })).stdout)?.[1];
    const home = (number) => dirname(dirname(python(number)));
    const PATH = dirname(python('3.9'));
    expect(await version([], { PATH })).toBe('9');
    spawnSync(python('3.11'), ['-m', 'venv', '--without-pip', path('.venv')]);
    expect(await version([], { PATH })).toBe('11');
    expect(await version([], { PATH, CONDA_PREFIX: home('3.14') })).toBe('14');
    expect(
      await version([], { PATH, CONDA_PREFIX: home('3.14'), VIRTUAL_ENV: path('.venv') }),
    ).toBe('11');
    expect(await version(['--python', 'python3'], { PATH, VIRTUAL_ENV: path('.venv') })).toBe('9');
    expect(await version(['--python', home('3.14')], { PATH })).toBe('14');
    expect((await run(['which'], { env: { VIRTUAL_ENV: path('gone') } })).stderr).toContain(
      'which has no Python',
    );
  });

  test("is the .venv nearest to a target, also while conda's base is active", async () => {
    const { run, path } = project({
      'backend/src/shop/__init__.py':
        'import enum, sys\nWhich = enum.Enum("Which", {"V": sys.version_info[1]})',
      'frontend/package.json': '{}',
    });
    spawnSync(python('3.11'), ['-m', 'venv', '--without-pip', path('backend/.venv')]);
    const PATH = dirname(python('3.9'));
    const conda = { PATH, CONDA_PREFIX: dirname(dirname(python('3.14'))) };
    for (const [args, cwd, env, version] of [
      [['backend/src/shop/'], '.', { PATH }, 11],
      [['backend.src.shop'], '.', { PATH }, 11],
      [['shop', '--path', '../backend/src'], 'frontend', { PATH }, 11],
      [['src/shop'], 'backend', { ...conda, CONDA_DEFAULT_ENV: 'base' }, 11],
      [['src/shop'], 'backend', { ...conda, CONDA_DEFAULT_ENV: 'shop' }, 14],
    ]) {
      expect((await run(args, { cwd, env })).stdout, args.join(' ')).toContain(`V: ${version},`);
    }
  });

  test.for([
    [
      'is too old',
      '#!/bin/sh\n[ "$1" = --version ] && echo Python 2.7.18 >&2\nexit 1',
      0o755,
      'is Python 2.7.18, which is too old',
    ],
    [
      'fails',
      '#!/bin/sh\necho no such version >&2\nexit 127',
      0o755,
      'Its last output was: no such version',
    ],
    ['is no program', '', 0o644, 'cannot be run (EACCES)'],
  ])('is named if it %s', async ([, script, mode, message]) => {
    const { run, write } = project();
    chmodSync(write('fake', script), mode);
    expect(await run(['shop', '--python', './fake'])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('a module', () => {
  test('may print in any way, fork, change folder, read its arguments and leave threads', async () => {
    const { generate } = withPython({
      'sitecustomize.py': 'print("at the start", end="", flush=True)',
      'noisy.py': `
import argparse, atexit, os, subprocess, sys, threading, time
print("x" * 1_000_000, "\\ud800", end="")
os.write(1, b"\\xff raw")
sys.__stdout__.write("more")
argparse.ArgumentParser().parse_args()
subprocess.Popen(["sleep", "1000"])
os.fork()
os.chdir("/")
threading.Thread(target=time.sleep, args=[1000]).start()
atexit.register(time.sleep, 1000)
sys.stdout.close()
${enumModule('Noisy')}`,
      'quiet.py': enumModule('Quiet', '"""Kept."""\nA = 1'),
    });
    const { code, stdout, stderr } = await generate(['noisy', 'quiet'], {
      env: { PYTHONPATH: '.', PYTHONOPTIMIZE: '2' },
    });
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^\/\/ Generated.*const Noisy.*Kept\..*const Quiet/s);
  });

  test('may set standard input up in any way, as long as it does not read it', async () => {
    const { generate } = withPython({
      'quiet.py': `
import codecs, io, sys
sys.stdin.reconfigure(encoding="latin-1", errors="replace")
print(sys.stdin.name, sys.stdin.mode, sys.stdin.errors, sys.stdin.isatty())
sys.stdin = io.TextIOWrapper(sys.stdin.buffer)
sys.stdin = codecs.getreader("utf-8")(sys.stdin.detach())
${enumModule('Quiet')}`,
      'reads.py': 'import sys\nlist(sys.stdin)',
    });
    expect(await generate(['quiet'])).toMatchObject({ code: 0, stderr: '' });
    expect((await generate(['quiet', 'reads'])).stderr).toMatch(/^error: reads .* standard input/);
  });

  test.for(['object', 'types.ModuleType'])('may put a proxy (%s) in its place', async (base) => {
    const proxy = `
import sys, types
real = sys.modules[__name__]
class Proxy(${base}):
    def __init__(self): pass
    def __getattr__(self, name): return getattr(real, name)
sys.modules[__name__] = Proxy()`;
    const { generate } = withPython({
      'shop/__init__.py': enumModule('Own') + proxy,
      'shop/inner/__init__.py': proxy,
      'shop/inner/kinds.py': enumModule('Deep') + proxy,
    });
    const { stdout, stderr } = await generate(['shop/']);
    expect([stdout.match(/(?<=From `)[\w.]+/g), stderr]).toEqual([
      ['shop.Own', 'shop.inner.kinds.Deep'],
      '',
    ]);
  });

  test('whose error others share is named with them, and the error is shown whole, once', async () => {
    const modules = Array.from({ length: 30 }, (_, at) => [`shop/m${at}.py`, 'import config']);
    const { generate } = withPython({
      ...Object.fromEntries(modules),
      'config.py':
        'import pydantic\nclass Settings(pydantic.BaseModel):\n    url: str\n    key: str\nSettings()',
      'shop/x.py': 'import absent',
      'shop/y.py': 'import absent',
    });
    const { stderr } = await generate(['shop']);
    expect(stderr.match(/^ +(url|key)$/gm)).toHaveLength(2);
    expect(stderr).toMatch(/shop\.m0 does not import, like (shop\.m\d+,? ){3}and 26 more/);
    const going = await generate(['shop', '--keep-going']);
    expect(going.stderr.match(/shop\.m\d+/g)).toHaveLength(30);
    expect(stderr).toMatch(/shop.x does not import, like shop.y: .*'absent'.* --no-import/);
  });

  const SHOP = {
    'shop/a.py': enumModule('First'),
    'shop/b_exits.py': 'import os\nprint("giving up")\nos._exit(3)',
    'shop/c_crashes.py': 'import os\nos.kill(os.getpid(), 9)',
    'shop/d_needs.py': 'import shop.b_exits',
    'shop/e.py':
      enumModule('Last') +
      enumModule('Fatal', 'A = 1\n@property\ndef end(self):\n    __import__("os")._exit(4)'),
  };

  test('that ends Python is named, and so are all those after it', async () => {
    const { generate } = withPython(SHOP);
    const { code, stdout, stderr } = await generate(['shop']);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(
      'error: Python ended (exit code 3) while importing shop.b_exits. Its last output was: giving up',
    );
    expect(stderr).toContain('error: Python ended (SIGKILL) while importing shop.c_crashes');
    expect(stderr).toContain(
      'error: shop.d_needs does not import: ModuleNotFoundError: it needs shop.b_exits',
    );
    expect(stderr).toContain('error: Python ended (exit code 4) while reading shop.e.Fatal');
  });

  test('is only a warning with --keep-going, unless nothing is left', async () => {
    const { generate } = withPython(SHOP);
    const { code, stdout, stderr } = await generate(['shop', '--keep-going']);
    expect([code, stdout.match(/(?<=const )\w+/g), stderr.match(/^warning:/gm).length]).toEqual([
      0,
      ['First', 'Last'],
      4,
    ]);
    expect(await generate(['shop.b_exits', '--keep-going'])).toMatchObject({ code: 2, stdout: '' });
  });

  test('is not run if it is excluded, and nor is a property', async () => {
    const { generate } = withPython(SHOP);
    const exclude = ['shop.?_*', 'shop.e:Fatal.end', 'shop.a.First', 'typo'].flatMap((glob) => [
      '--exclude',
      glob,
    ]);
    const { code, stdout, stderr } = await generate(['shop', ...exclude]);
    expect([code, stdout.match(/(?<=const )\w+/g)]).toEqual([0, ['Fatal', 'Last']]);
    expect(stderr).toBe('note: --exclude typo matches no module, class or attribute.\n');
  });

  test('that hangs is ended with all that it started, also by Ctrl-C', async () => {
    const { generate, start, read, path } = withPython({
      'waits.py':
        'import pathlib, subprocess\nchild = subprocess.Popen(["sleep", "1000"])\npathlib.Path("pid").write_text(str(child.pid))\nchild.wait()',
      'fine.py': enumModule('Fine'),
    });
    const { code, stdout, stderr } = await generate([
      'waits',
      'fine',
      '--timeout',
      '5',
      '--keep-going',
    ]);
    expect([code, stdout, stderr]).toEqual([
      0,
      expect.stringContaining('const Fine'),
      expect.stringContaining('did not finish importing waits in 5 s'),
    ]);
    await soon(() => expect(isRunning(read('pid'))).toBe(false));

    rmSync(path('pid'));
    const { child, ended } = start(['waits', '--python', python(), '--timeout', '1000']);
    await soon(() => expect(isRunning(read('pid'))).toBe(true));
    child.kill('SIGINT');
    await ended;
    expect(child.signalCode).toBe('SIGINT');
    await soon(() => expect(isRunning(read('pid'))).toBe(false));
  });

  test('is not mistaken for another of its name', async () => {
    const { generate } = withPython({ 'app/types.py': enumModule('Kind') });
    expect((await generate(['app/types.py'])).stderr).toMatch(
      /app\/types.py cannot be imported, as types is already /,
    );
    expect((await generate(['app.types'])).stdout).toContain('const Kind');
  });

  test('gives the same bytes from any folder, in any order of targets, despite sets and clocks', async () => {
    const files = {
      'a.py':
        'import enum\nFromSet = enum.Enum("FromSet", {name: name for name in set("abcdefgh")})',
      'b.py': enumModule(
        'Timed',
        'A = 1\n@property\ndef now(self):\n    return __import__("time").perf_counter_ns()',
      ),
    };
    const first = await withPython(files).generate(['a', 'b']);
    expect(first.stderr).toBe('note: b.Timed: not translated: now (different at each reading).\n');
    expect(await withPython(files).generate(['b', 'a.py', 'b:Timed'])).toEqual(first);
  });

  test('is read with a byte order mark, CRLF, tabs or another encoding', async () => {
    const source =
      'import enum\nclass Word(enum.Enum):\n\tCAFÉ = "é"  # Crème\n\tB = 2\n\t"""Two"""\n';
    const { generate, write } = withPython({});
    const outputs = [];
    for (const bytes of [
      source,
      `\ufeff${source.replaceAll('\n', '\r\n')}`,
      Buffer.from(`# coding: latin-1\n${source}`, 'latin1'),
    ]) {
      write('words.py', bytes);
      outputs.push((await generate(['words'], { env: { LC_ALL: 'C' } })).stdout);
    }
    expect(outputs[0]).toContain("/** Crème */\n  CAFÉ: 'é',\n  /** Two */\n  B: 2,");
    expect(new Set(outputs).size).toBe(1);
  });
});

describe('the output', () => {
  const ARGS = ['shop', '--out', 'enums.ts'];

  test('is not rewritten unless it has drifted, and then the breaks are named', async () => {
    const { generate, path, read, write } = withPython({ 'shop.py': enumModule('Color') });
    expect(await generate([...ARGS, '--check'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('enums.ts is missing or empty'),
    });
    expect(readdirSync(path('.'))).not.toContain('enums.ts');
    await generate(ARGS);
    for (const text of [
      read('enums.ts'),
      read('enums.ts').replaceAll("'", '"').replaceAll('\n', '\r\n'),
    ]) {
      const { ino, mtimeMs } = statSync(write('enums.ts', text));
      expect(await generate(ARGS)).toEqual({
        code: 0,
        stdout: '',
        stderr: 'enums.ts is up to date: 1 enum.\n',
      });
      expect(await generate([...ARGS, '--check'])).toMatchObject({ code: 0, stdout: '' });
      expect(statSync(path('enums.ts'))).toMatchObject({ ino, mtimeMs });
    }
    write('shop.py', enumModule('Color', 'A = 2'));
    expect((await generate(ARGS)).stderr).toContain(
      'warning: Color.A was changed, which breaks stored values',
    );
    expect(read('enums.ts')).toContain('A: 2');
  });

  test('keeps its link and its mode', async () => {
    const { generate, path, read, write } = withPython({ 'shop.py': enumModule('Color') });
    chmodSync(write('real/file.ts', ''), 0o640);
    symlinkSync(path('real/file.ts'), path('enums.ts'));
    await generate(ARGS);
    expect(read('real/file.ts')).toContain('const Color');
    expect([
      lstatSync(path('enums.ts')).isSymbolicLink(),
      statSync(path('enums.ts')).mode & 0o777,
    ]).toEqual([true, 0o640]);
  });

  test('is whole after a write that fails half way', async () => {
    const { generate, folder, read, write } = withPython({ 'shop.py': enumModule('Color') });
    await generate(ARGS);
    const old = read('enums.ts');
    write('shop.py', enumModule('Color', 'A = "x" * 100_000'));
    const limited = [
      '-c',
      'ulimit -f 8 && exec "$@"',
      'sh',
      process.execPath,
      COMMAND,
      ...ARGS,
      '--python',
      python(),
    ];
    const { status, stderr } = spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' });
    expect([status, stderr]).toEqual([2, expect.stringContaining('enums.ts cannot be written')]);
    expect(read('enums.ts')).toBe(old);
    expect(readdirSync(folder).filter((name) => /enums|tmp/.test(name))).toEqual(['enums.ts']);
  });

  test('cannot lie under a file', async () => {
    const { code, stderr } = await withPython({ 'shop.py': '' }).generate([
      'shop',
      '--out',
      'shop.py/enums.ts',
    ]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('a part of its path is a file')]);
  });
});

test('--watch follows edits, new modules and mistakes', async () => {
  const { start, write, read, path } = project({ 'shop/a.py': enumModule('Color') });
  const { child, printed } = start(['shop', '--out', 'enums.ts', '--watch', '--python', python()]);
  onTestFinished(() => void child.kill());
  await soon(() => expect(read('enums.ts')).toContain('A: 1'));
  write('shop/a.py', enumModule('Color', 'A = 2'));
  await soon(() => expect(read('enums.ts')).toContain('A: 2'));
  write('shop/b.py', 'def (');
  await soon(() => expect(printed.stderr).toContain('shop.b does not import'));
  expect(read('enums.ts')).toContain('A: 2');
  rmSync(path('shop/b.py'));
  mkdirSync(path('shop/new'));
  write('shop/new/c.py', enumModule('Added'));
  await soon(() => expect(read('enums.ts')).toContain('const Added'));
});

test('--watch follows a module that the target imports, wherever it lies', async () => {
  const { start, write, read, path } = project({
    'app/shop.py': `from far import FAR\nfrom near import NEAR\n${enumModule('Color', 'A = FAR + NEAR')}`,
    'app/.hidden/near.py': 'NEAR = 10',
    'library/far.py': 'FAR = (',
  });
  const env = { PYTHONPATH: [path('library'), path('app/.hidden')].join(':') };
  const args = ['shop', '--out', 'enums.ts', '--watch', '--python', python()];
  const { child, printed } = start(args, { cwd: 'app', env });
  onTestFinished(() => void child.kill());
  await soon(() => expect(printed.stderr).toContain('Watching'));
  for (const [file, text, value] of [
    ['library/far.py', 'FAR = 1', 11],
    ['app/.hidden/near.py', 'NEAR = 20', 21],
  ]) {
    // A folder that has just been found takes a moment to be watched.
    await setTimeout(1000);
    write(file, text);
    await soon(() => expect(read('app/enums.ts')).toContain(`A: ${value},`));
  }
});

test.for([
  ['the same text', 'open("made.py", "w").write("1")', 2],
  ['another text each time', 'open("made.py", "w").write(str(time.time()))', 3],
  ['another file each time', 'open(f"made_{time.time_ns()}.py", "w")', 3],
])('--watch settles if a module writes %s', async ([, writing, most]) => {
  const shop = (body) => `import time\n${writing}\n${enumModule('Color', body)}`;
  const { start, write, read } = project({ 'shop.py': shop('A = 1') });
  const { child, printed } = start(['shop', '--out', 'enums.ts', '--watch', '--python', python()]);
  onTestFinished(() => void child.kill());
  const runs = () => printed.stderr.split('Watching').length - 1;
  await soon(() => expect(runs()).toBe(most));
  await setTimeout(4000);
  expect(runs()).toBe(most);
  write('shop.py', shop('A = 2'));
  await soon(() => expect(read('enums.ts')).toContain('A: 2'));
});

test('a long run shows progress on a terminal, and only there', async () => {
  const { generate, folder } = withPython({
    'slow.py': `import time\ntime.sleep(3)\n${enumModule('Slow')}`,
  });
  const args = ['slow', '--out', 'enums.ts'];
  expect((await generate(args)).stderr).toBe('Wrote 1 enum to enums.ts.\n');
  const inTerminal = [
    '-c',
    'import pty, sys; pty.spawn(sys.argv[1:])',
    process.execPath,
    COMMAND,
    ...args,
    '--python',
    python(),
  ];
  const { stdout } = spawnSync(python(), inTerminal, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, TERM: 'xterm' },
  });
  expect(stdout).toMatch(/\r\d+ s, 1 module: Importing slow/);
  expect(stdout.endsWith('\r\x1b[Kenums.ts is up to date: 1 enum.\r\n')).toBe(true);
});
