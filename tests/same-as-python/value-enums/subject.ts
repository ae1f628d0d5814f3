// Runs scenarios on the built enum-values. value_judge.py is the other side.
import type { Definition } from '../scenario.ts';

const OPERATIONS = {
  call: (api, E, value) => api.fromValue(E, value),
  contains: (api, E, value) => api.isValue(E, value),
  fromName: (api, E, name) => api.fromName(E, name),
  name: (api, E, value) => api.nameOf(E, value),
  label: (api, E, value) => api.labelOf(E, value),
  str: (_api, _, value) => `${value}`,
  truth: (_api, _, value) => !!value,
  equals: (_api, _, a, b) => a === b,
  less: (_api, _, a, b) => a < b,
  or: (api, E, a, b) => api.fromValue(E, a | b),
  and: (api, E, a, b) => api.fromValue(E, a & b),
  xor: (api, E, a, b) => api.fromValue(E, a ^ b),
  hasAll: (api, _, a, b) => api.hasAll(a, b),
  hasAny: (api, _, a, b) => api.hasAny(a, b),
  not: (api, E, value) => api.invert(E, value),
  iterate: (api, E, value) => api.bitsOf(E, value),
};

/** The steps of a scenario on a value enum: to define it, to sum it up, and to run an operation. */
export function valueSteps(api, { kind, entries, start, bigint }: Definition) {
  const read = (given, E?) => {
    if ('int' in given) return bigint ? BigInt(given.int) : Number(given.int);
    if ('member' in given) return E[given.member];
    if ('call' in given) return api.fromValue(E, read(given.call));
    return given.text ?? given.float ?? given.list ?? null;
  };
  const describe = (item) => {
    if (Array.isArray(item)) return item.map(describe);
    if (typeof item === 'string') return { text: item };
    // An integer of the other type would be no value of this enum.
    return typeof item === (bigint ? 'bigint' : 'number') ? { int: String(item) } : item;
  };
  return {
    define() {
      const written = Object.fromEntries(entries.map(([name, entry]) => [name, read(entry)]));
      const source = start === undefined ? written : Object.keys(written);
      if (kind === 'StrEnum') return api.strEnum('E', source);
      if (kind === 'IntFlag') return api.intFlag('E', source, { bigint });
      return api.intEnum('E', source, start === undefined ? {} : { start });
    },
    summarize: (E) => describe([api.namesOf(E), api.valuesOf(E), Object.entries(E)]),
    perform: (E, [name, ...given]) =>
      describe(OPERATIONS[name](api, E, ...given.map((operand) => read(operand, E)))),
  };
}
