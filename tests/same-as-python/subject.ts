// Runs scenarios on the built packages. judge.py is the other side.
import * as builtins from '@pyenum/builtins';
import * as core from '@pyenum/enum-core';
import * as flags from '@pyenum/enum-flags';
import * as values from '@pyenum/enum-values';
import type { Definition, Outcome, Outcomes, Scenario } from './scenario.ts';
import { valueSteps } from './value-enums/subject.ts';

/** The exports under test. A test replaces one to see the comparison fail. */
export const PACKAGES = { ...builtins, ...core, ...flags, values };

const OPERATIONS = {
  call: (_, E, value) => E(value),
  contains: (_, E, value) => E.has(value),
  fromName: (_, E, name) => E.fromName(name),
  format: (api, _, member, spec) => api.format(member, spec),
  unique: (api, E) => api.unique(E) === E,
  verify: (api, E, check) => api.verify(E, api.EnumCheck[check]) === E,
  iterate: (_api, _, flag) => [...flag],
  size: (_api, _, flag) => flag.size,
  isEmpty: (_api, _, flag) => flag.isEmpty,
  bin: (api, _, value, width) => api.bin(value, width),
  showFlagValues: (api, _, value) => api.showFlagValues(value),
};
const ON_MEMBERS = new Set('format equals or and xor has not iterate size isEmpty'.split(' '));

function read(api, given, E?) {
  if ('int' in given) return Number.isSafeInteger(+given.int) ? +given.int : BigInt(given.int);
  if ('none' in given) return null;
  if ('auto' in given) return api.auto();
  if ('alias' in given) return api.aliasOf(...given.alias);
  if ('member' in given) return E[given.member];
  if ('call' in given) return E(read(api, given.call));
  if ('foreign' in given) return api[given.foreign]('Other', 'A B').B;
  return given.text ?? given.float ?? given.list;
}

function describe(api, item) {
  if (api.isMember(item)) {
    return {
      name: item.name,
      value: Array.isArray(item.value) ? { list: item.value } : describe(api, item.value),
      repr: api.repr(item),
      str: String(item),
      shared: item.constructor(item.value) === item,
    };
  }
  if (item === null) return { none: true };
  if (typeof item === 'boolean') return item;
  if (typeof item === 'bigint' || Number.isInteger(item)) return { int: String(item) };
  if (typeof item === 'string') return { text: item };
  if (typeof item === 'number') return { float: item };
  return [...item].map((each) => describe(api, each));
}

function define(api, { kind, entries, global, ...options }: Definition) {
  const source = entries.map(([name, entry]) =>
    'start' in options ? name : [name, read(api, entry)],
  );
  const E = api[kind]('E', source, options);
  return global ? api.globalEnum(E, { module: 'app.paint', ...global }) : E;
}

function attempt(work: () => unknown): Outcome {
  try {
    return { result: work() };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

function perform(api, E, [name, ...given]) {
  const operands = given.map((operand) => read(api, operand, E));
  const [first, ...rest] = operands;
  // An ejected integer has no methods to try.
  if (ON_MEMBERS.has(name) && !(first instanceof E)) return describe(api, first);
  return describe(api, OPERATIONS[name]?.(api, E, ...operands) ?? first[name](...rest));
}

function objectSteps(api, definition: Definition) {
  return {
    define: () => define(api, definition),
    summarize: (E) => describe(api, [api.repr(E), E.size, E, E.members]),
    perform: (E, operation) => perform(api, E, operation),
  };
}

/** The outcomes of a scenario here. */
export function runHere(api: typeof PACKAGES, { definition, operations }: Scenario): Outcomes {
  const steps = definition.asValues
    ? valueSteps(api.values, definition)
    : objectSteps(api, definition);
  const defined = attempt(steps.define);
  if (defined.error) return [defined];
  return [
    attempt(() => steps.summarize(defined.result)),
    ...operations.map((operation) => attempt(() => steps.perform(defined.result, operation))),
  ];
}
