// Reads one application both ways. Importing, with the libraries at hand, is the judge.

import { described } from '../pipeline.ts';
import { project } from '../scratch.ts';

const LIBRARY = `
import enum
VALUE = 7
class LabelledEnum(enum.Enum): ...
class Base(enum.Enum): ...
class Mixin: ...
class Model:
    TABLE = "table"
__version__ = "1"
def same(value, **named):
    return value
def Column(*args, **named): ...
def log(value): ...
def fill(names):
    names.append("FILLED")
def mark(cls):
    cls.A.marked = True
    return cls`;

const libraries = project({
  'backend.py': 'VALUE = 1\nclass Session: ...',
  'aenum_like.py': 'def extend_enum(cls, name, value):\n    cls._member_map_[name] = cls.A',
  'lib.py': LIBRARY,
  'alembic_like.py': LIBRARY,
});

export const importWith = (python, targets, folder) =>
  described(python, targets, { paths: [folder, libraries.folder], assume: ['env.SET=set'] });

export const readWithout = (python, targets, folder) =>
  described(python, targets, { paths: [folder], noImport: true });

/** Work that several tests share. The first to ask starts it, so that each can run alone. */
export function once(work) {
  let result: ReturnType<typeof work>;
  return () => {
    result ??= work();
    return result;
  };
}

/** By origin, all that Python says of each enum. A value refers to an enum by its origin too. */
function factsOf({ enums }) {
  const origins = new Map(enums.map(({ id, origin }) => [id, origin]));
  const byOrigin = (key, value) =>
    key === 'enum' && origins.has(value) ? origins.get(value) : value;
  return Object.fromEntries(
    enums
      .filter(({ wanted }) => wanted)
      .map(({ id: _, ...facts }) => [facts.origin, JSON.parse(JSON.stringify(facts), byOrigin)]),
  );
}

/** What importing and reading gave, and by name what is said of each thing that reading left out. */
export function compared(imported, read) {
  const refusals = read.findings.flatMap(({ skipped = [], text }) => skipped.map((n) => [n, text]));
  return {
    imported: factsOf(imported),
    read: factsOf(read),
    refused: Object.fromEntries(refusals),
  };
}
