// Every way to change a list, with every way to read it, in every layout of modules. If the change
// needs nothing, --no-import must give what importing gives. If it cannot run, the enum may be named.

import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import {
  compared,
  importWith,
  readWithout,
} from '../../packages/from-python/harness/from-source/compared.ts';
import { project } from '../../packages/from-python/harness/scratch.ts';
import { python } from './interpreters.ts';

const STATE = `
import functools, heapq
NAMES = ["a"]
ALIAS = NAMES
HOLDER = {"names": NAMES}
def names():
    return NAMES
def add(name):
    NAMES.append(name)
def fill(target, name):
    target.append(name)
def add_later(name):
    add(name)
def named(name):
    def decorate(function):
        NAMES.append(name)
        return function
    return decorate
def closure(target):
    return lambda name: target.append(name)
put = closure(NAMES)
bound = functools.partial(fill, NAMES)
HANDLERS = [add]
class Registry:
    shared = NAMES
    def __init__(self):
        self.names = NAMES
    def __lshift__(self, name):
        self.names.append(name)
    def __setitem__(self, key, name):
        self.names.append(name)
    def __call__(self, name):
        self.keep(name)
    def keep(self, name):
        self.names.append(name)
    @classmethod
    def share(cls, name):
        cls.shared.append(name)
    @property
    def last(self):
        return self.names
    @last.setter
    def last(self, name):
        self.names.append(name)
registry = Registry()
class Child(Registry):
    def keep(self, name):
        super().keep(name)
class Eager(Registry):
    def __init__(self, name):
        super().__init__()
        self.keep(name)
class Plugin:
    def __init_subclass__(cls, name):
        NAMES.append(name)
class Meta(type):
    def __init__(cls, name, bases, body):
        NAMES.append(body["name"])
`;

/** In each, `$` is the name that is added. */
const CHANGES = [
  'NAMES.append($)',
  'NAMES += [$]',
  'NAMES[1:] = [$]',
  'count = NAMES.insert(1, $)',
  'ALIAS.extend([$])',
  'HOLDER["names"].append($)',
  'HOLDER.get("names").append($)',
  'for each in HOLDER.values(): each.append($)',
  '[each.append($) for each in [NAMES]]',
  'names().append($)',
  'list.append(NAMES, $)',
  'getattr(NAMES, "append")($)',
  'heapq.heappush(NAMES, $)',
  'add($)',
  'result = add_later(name=$)',
  'fill(NAMES, $)',
  'fill(name=$, target=ALIAS)',
  'fill(*[NAMES, $])',
  'list(map(add, [$]))',
  '(lambda name: NAMES.append(name))($)',
  'put($)',
  'bound($)',
  'for handler in HANDLERS: handler($)',
  '@named($)\ndef handler(): ...',
  '@named($)\nclass Handler: ...',
  'Eager($)',
  'Registry().keep($)',
  'Child().keep($)',
  'Registry.share($)',
  'registry << $',
  'registry["key"] = $',
  'registry($)',
  'registry.last.append($)',
  'registry.last = $',
  'class One(Plugin, name=$): ...',
  'class Two(metaclass=Meta): name = $',
  'class Three: NAMES.append($)',
];

const READINGS = [
  '",".join(NAMES)',
  'len(NAMES)',
  'NAMES[-1]',
  '"set" in ALIAS',
  'len(HOLDER["names"])',
  '",".join(HOLDER["names"][1:])',
  'sum(1 for each in names())',
  'registry.names.count("set")',
];

const indented = (text) => text.replace(/^/gm, '    ');
/** How the change comes to need something. The first needs nothing. */
const NEEDS = {
  nothing: (change) => change.replace('$', '"set"'),
  environment: (change) => change.replace('$', 'os.environ["SET"]'),
  branch: (change) => `if lib.VALUE:\n${indented(change.replace('$', '"set"'))}`,
};

const START = 'import os, lib\nfrom enum import Enum\n';
const FROM_STATE = `${START}from .state import *\n`;
const LAYOUTS = {
  'one module': (change, enums) => ({ main: `${START}${STATE}${change}\n${enums}` }),
  'the state apart': (change, enums) => ({
    state: STATE,
    main: `${FROM_STATE}${change}\n${enums}`,
  }),
  'the change apart': (change, enums) => ({
    state: STATE,
    other: `${FROM_STATE}${change}`,
    main: `${FROM_STATE}from . import other\n${enums}`,
  }),
};

const ENUMS = READINGS.map((each, at) => `class E${at}(Enum):\n    A = ${each}\n`).join('');

test.for(Object.keys(NEEDS).flatMap((need) => Object.keys(LAYOUTS).map((each) => [need, each])))(
  'a change that needs %s, with %s',
  async ([need, layout]) => {
    const targets = CHANGES.map((_, at) => `case_${at}`);
    const files = CHANGES.flatMap((change, at) =>
      Object.entries({ __init__: '', ...LAYOUTS[layout](NEEDS[need](change), ENUMS) }).map(
        ([module, text]) => [`${targets[at]}/${module}.py`, text],
      ),
    );
    const { folder } = project(Object.fromEntries(files));
    const { imported, read, refused } = compared(
      await importWith(python(), targets, folder),
      await readWithout(python(), targets, folder),
    );
    expect(Object.keys(imported)).toHaveLength(CHANGES.length * READINGS.length);
    const wrong = Object.keys(imported)
      .filter((origin) => !isDeepStrictEqual(read[origin], imported[origin]))
      .filter((origin) => need === 'nothing' || origin in read || !(origin in refused))
      .map((origin) => /(\d+)\.main\.E(\d+)/.exec(origin))
      .map(([, change, reading]) => `${CHANGES[change]}, then ${READINGS[reading]}`);
    expect(wrong).toEqual([]);
  },
);
