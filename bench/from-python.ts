// `npm run bench:from-python -- [PYTHON]`: the generator beside Python's own import, how it scales,
// and what one enum from a generated file weighs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { median, printTable, verdict } from './report.ts';

const COMMAND = join(import.meta.dirname, '../packages/from-python/bin/pyenum-from-python.js');
const RUNS = 3;
// Inside the checkout, where the packages can be found.
const folder = mkdtempSync(join(process.cwd(), '.bench-'));
const inside = (name: string): string => join(folder, name);

function run(command: string, args: string[], env: object = {}, expected = 0): string {
  const options = { cwd: folder, env: { ...process.env, ...env }, maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  if (status !== expected) throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
  return stdout.trim();
}

function seconds(action: () => unknown): number {
  const start = performance.now();
  action();
  return (performance.now() - start) / 1000;
}

// Past any version manager's shim, which would slow both sides.
const python = run(process.argv[2] ?? 'python3', ['-c', 'import sys; print(sys.executable)']);
const commandLine = (args: string[]): string[] => [COMMAND, ...args, '--python', python];

function generate(args: string[]): void {
  rmSync(inside('out.ts'), { force: true });
  run(process.execPath, commandLine([...args, '--out', 'out.ts']));
}

/** A package of enums of four kinds, twenty to a module. Each has ten members, half with a comment. */
function makePackage(count: number): string {
  const name = `shop_${count}`;
  const kinds = ['str, enum.Enum', 'enum.IntEnum', 'enum.Flag', 'enum.Enum'];
  const member = (kind: number, at: number): string =>
    `    MEMBER_${at} = ${[`"value ${at}"`, at, 'enum.auto()', `${at}, "Label"`][kind]}${at % 2 ? '  # What it means' : ''}\n`;
  const source = (index: number): string =>
    `\n\nclass Kind${index}(${kinds[index % 4]}):\n    """What it is for."""\n\n${Array.from({ length: 10 }, (_, at) => member(index % 4, at)).join('')}`;
  mkdirSync(inside(name));
  for (let first = 0; first < count; first += 20) {
    const classes = Array.from({ length: 20 }, (_, at) => source(first + at));
    writeFileSync(inside(`${name}/part_${first}.py`), `import enum\n${classes.join('')}`);
  }
  return name;
}

/** A package whose libraries do not exist. Each file has a model, two enums, and a base from another. */
function makeApplication(files: number): string {
  const name = `application_${files}`;
  const source = (index: number): string => `
from django.db import models
from django.utils.translation import gettext_lazy as _
from service import router
from .base import Base, register
from .part_${index >> 1} import PREFIX as OTHER

PREFIX = "part ${index}"
NAMES = []
for number in range(5):
    NAMES.append(f"MEMBER_{number}")
Kind${index} = Base("Kind${index}", {name: OTHER + name for name in NAMES})

@register
class Order${index}(models.Model):
    class Status${index}(models.TextChoices):
        OPEN = "open", _("Open")
    status = models.CharField(choices=Status${index}.choices)
${Array.from({ length: 10 }, (_, at) => `\n@router.get("/${at}")\ndef view_${at}(request):\n    return [each.status for each in Order${index}.objects.all()]\n`).join('')}`;
  mkdirSync(inside(name));
  const base = 'import enum\nclass Base(str, enum.Enum): ...\nMODELS = []\n';
  const register = 'def register(model):\n    MODELS.append(model)\n    return model\n';
  writeFileSync(inside(`${name}/base.py`), base + register);
  writeFileSync(inside(`${name}/part_0.py`), 'PREFIX = "first"\n');
  for (let index = 1; index <= files; index++) {
    writeFileSync(inside(`${name}/part_${index}.py`), source(index));
  }
  return name;
}

/** One enum, whose labels come from a table, or from a line for each member. */
function makeLabelled(members: number, way: 'table' | 'lines'): string[] {
  const name = `labelled_${way}_${members}`;
  const each = (line: (at: number) => string): string =>
    Array.from({ length: members }, (_, at) => line(at)).join('');
  const labels =
    way === 'table'
      ? `    @property\n    def label(self):\n        return LABELS[self]\nLABELS = {\n${each((at) => `    E.M${at}: "Label ${at}",\n`)}}\n`
      : each((at) => `E.M${at}.label = "Label ${at}"\n`);
  const body = each((at) => `    M${at} = ${at}\n`);
  writeFileSync(inside(`${name}.py`), `import enum\nclass E(enum.Enum):\n${body}${labels}`);
  return [name, '--no-import', '--values'];
}

const IMPORT_ALL = `
import importlib, pkgutil, sys
def load(name):
    try:
        module = importlib.import_module(name)
    except Exception:
        return
    for each in pkgutil.iter_modules(getattr(module, "__path__", []), name + "."):
        if not each.name.endswith(".__main__"):
            load(each.name)
for name in sys.argv[1:]:
    load(name)`;

function speedRow(label: string, targets: string[]): string[] {
  const importAll = (): string => run(python, ['-c', IMPORT_ALL, ...targets]);
  // Both then find the bytecode that Python caches.
  importAll();
  const pairs = Array.from({ length: RUNS }, () => ({
    theirs: seconds(importAll),
    ours: seconds(() => generate([...targets, '--keep-going'])),
  }));
  const [ours, theirs] = [median(pairs.map((p) => p.ours)), median(pairs.map((p) => p.theirs))];
  const enums = readFileSync(inside('out.ts'), 'utf8').match(/ = MemberOf</g)?.length ?? 0;
  const allowed = Number((1.5 * theirs + 0.3).toFixed(2));
  return [
    label,
    enums.toLocaleString('en'),
    theirs.toFixed(2),
    ours.toFixed(2),
    verdict(ours, allowed, ' s'),
  ];
}

// The command ends Python as soon as it has answered, so Python reports its peak as it goes.
// The file is opened first, since --no-import later lets nothing open one for writing.
const SAMPLER = `
import os, resource, threading, time
file = os.open("python.kb", os.O_WRONLY | os.O_CREAT | os.O_TRUNC)
def sample():
    while True:
        os.pwrite(file, b"%d" % resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, 0)
        time.sleep(0.01)
threading.Thread(target=sample, daemon=True).start()`;
const PEAK = `process.on('exit', () => require('fs').writeFileSync('node.kb', String(process.resourceUsage().maxRSS)));`;

/** What is done to the file before `--check` reads it. */
type Edit = (text: string) => string;
const oneValue: Edit = (text) => text.replace('value 1', 'edited');
const everyName: Edit = (text) => text.replaceAll('Kind', 'Former');

/** The seconds of a run, and the megabytes of Node's and Python's peaks together. */
function cost(target: string[], edit?: Edit): [time: number, memory: number] {
  const isCheck = edit !== undefined;
  generate(target);
  const edited = edit?.(readFileSync(inside('out.ts'), 'utf8')) ?? '';
  function once(flags: string[], env?: object): void {
    writeFileSync(inside('out.ts'), edited);
    const args = commandLine([...target, '--out', 'out.ts', ...(isCheck ? ['--check'] : [])]);
    run(process.execPath, [...flags, ...args], env, isCheck ? 1 : 0);
  }
  const time = median(Array.from({ length: RUNS }, () => seconds(() => once([]))));
  once(['--require', inside('probe/peak.cjs')], { PYTHONPATH: inside('probe') });
  const [node = 0, own = 0] = ['node.kb', 'python.kb'].map((name) =>
    Number(readFileSync(inside(name))),
  );
  return [time, (node + own) / 1024];
}

function scaleRow(label: string, small: string[], large: string[], edit?: Edit): string[] {
  const [before, after] = [cost(small, edit), cost(large, edit)];
  const ratios = [after[0] / before[0], after[1] / before[1]] as const;
  return [
    label,
    `${before[0].toFixed(2)} → ${after[0].toFixed(2)} s, ${ratios[0].toFixed(1)}×`,
    `${before[1].toFixed(0)} → ${after[1].toFixed(0)} MB, ${ratios[1].toFixed(1)}×`,
    verdict(Math.max(...ratios), 12, '×'),
  ];
}

function shipped(name: string): number {
  const stdin = { contents: `export { ${name} } from './out.ts';`, resolveDir: folder };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0]?.text ?? '', { level: 9 }).length;
}

function sizeRow(target: string, label: string, name: string): string[] {
  generate([`${target}.part_0:${name}`]);
  const alone = shipped(name);
  generate([target]);
  const among = shipped(name);
  return [
    label,
    String(alone),
    String(among),
    String(among - alone),
    verdict(among - alone, 500, ' B'),
  ];
}

try {
  console.log(`${run(python, ['--version'])}, Node ${process.versions.node}\n`);
  const [small, middle, large] = [200, 2000, 20_000].map(makePackage) as [string, string, string];
  const isInstalled = (name: string): boolean =>
    spawnSync(python, ['-c', `import ${name}`]).status === 0;
  printTable(
    ['code', 'enums', "Python's import, s", 'the command, s', 'target'],
    [
      speedRow('http, re, signal, socket, ssl', ['http', 're', 'signal', 'socket', 'ssl']),
      ...['django.db', 'sqlalchemy', 'pydantic']
        .filter(isInstalled)
        .map((name) => speedRow(name, [name])),
      ...[small, middle, large].map((name) => speedRow('Nothing but enums', [name])),
    ],
  );

  const fromSource = (files: number): string[] => [makeApplication(files), '--no-import'];
  mkdirSync(inside('probe'));
  writeFileSync(inside('probe/sitecustomize.py'), SAMPLER);
  writeFileSync(inside('probe/peak.cjs'), PEAK);
  console.log();
  printTable(
    ['run', 'time', 'memory', 'target'],
    [
      scaleRow('Write, 200 → 2,000 enums', [small], [middle]),
      scaleRow('Write, 2,000 → 20,000', [middle], [large]),
      scaleRow('`--check` with drift, 200 → 2,000', [small], [middle], oneValue),
      scaleRow('`--check` after renaming all, 200 → 2,000', [small], [middle], everyName),
      scaleRow('`--no-import`, 200 → 2,000 files', fromSource(200), fromSource(2000)),
      ...(['table', 'lines'] as const).map((way) =>
        scaleRow(
          `\`--no-import\`, 1,000 → 10,000 members, with labels in ${way === 'table' ? 'a table' : 'lines'}`,
          makeLabelled(1000, way),
          makeLabelled(10_000, way),
        ),
      ),
    ],
  );

  console.log();
  printTable(
    ['import', 'bytes alone', 'from a file of 200', 'added', 'target'],
    [sizeRow(small, 'A `StrEnum`', 'Kind0'), sizeRow(small, 'A `Flag`', 'Kind2')],
  );
} finally {
  rmSync(folder, { recursive: true });
}
