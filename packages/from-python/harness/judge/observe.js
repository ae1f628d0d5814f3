// Runs a generated file, and prints what each of its enums answers, for judge.py.

import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [file] = process.argv.slice(2);
/** By enum, the values that Python wants to see looked up. */
const questions = JSON.parse(readFileSync(0, 'utf8'));
const exported = await import(pathToFileURL(file));
const text = readFileSync(file, 'utf8');
const isPlain = !/^import /m.test(text);
const { isEnum, isMember, staticsOf } = isPlain ? {} : await import('@pyenum/enum-core');
const origins = new Map(
  [...text.matchAll(/From `(.*)`\.\s+\*\/\nexport const (\S+) =/g)].map(([, origin, name]) => [
    name,
    origin,
  ]),
);

function encode(value) {
  if (typeof value === 'bigint') return { integer: value.toString(16) };
  if (typeof value === 'number') return { number: Object.is(value, -0) ? '-0' : String(value) };
  if (value === undefined) return { absent: true };
  if (value === null || typeof value !== 'object') return value;
  if (isMember?.(value)) {
    const [owner] = [...origins].find(
      ([name]) => isEnum(exported[name]) && value instanceof exported[name],
    );
    return { origin: origins.get(owner), value: encode(value.value) };
  }
  if (Array.isArray(value))
    return { items: [...value].map(encode), fields: value.constructor.fields };
  if (value instanceof Set) return { set: [...value].map(encode) };
  const pairs = value instanceof Map ? [...value] : Object.entries(value);
  return { pairs: pairs.map((pair) => pair.map(encode)) };
}

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return { error: error.name };
  }
}

const bits = (flag) => BigInt(isMember(flag) ? flag.value : flag).toString(16);

function flagAnswers(type, members) {
  const flags = [...new Set(members.values())].filter(({ value }) => value !== null);
  const few = flags.length > 12 ? [...flags.slice(0, 8), ...flags.slice(-4)] : flags;
  const all = flags.reduce((mask, { value }) => mask | BigInt(value), 0n);
  const asked = [0n, 1n, 2n, 3n, 5n, 8n, -1n, -2n, all, all + 1n];
  const pairs = few.flatMap((a) =>
    few.map((b) => ({
      a: a.name,
      b: b.name,
      has: a.has(b),
      ...Object.fromEntries(['or', 'and', 'xor'].map((op) => [op, outcome(() => bits(a[op](b)))])),
      parts: outcome(() => [...a.or(b)].map(({ name }) => name)),
      name: outcome(() => a.or(b).name),
    })),
  );
  return {
    pairs,
    not: few.map((a) => [a.name, outcome(() => bits(a.not()))]),
    lookups: asked.map((n) => [n.toString(16), outcome(() => [isMember(type(n)), bits(type(n))])]),
  };
}

function observeEnum(type, origin) {
  const { name, names, members } = staticsOf(type);
  const [first] = members.values();
  const finds = (value) => outcome(() => type(value).name);
  return {
    name,
    names,
    members: [...members].map(([key, member]) => ({
      key,
      name: member.name,
      isProperty: type[key] === member,
      value: encode(member.value),
      equalsValue: member.equals(member.value),
      found: finds(member.value),
      attributes: Object.entries(member)
        .filter(([attribute]) => attribute !== 'name' && attribute !== 'value')
        .map(([attribute, value]) => [attribute, encode(value)]),
    })),
    flag: typeof first.hasAny === 'function' ? flagAnswers(type, members) : undefined,
    probes: (questions[origin] ?? []).map((value) => finds(value)),
  };
}

function observe(name, origin) {
  const subject = exported[name];
  if (isPlain) {
    const keys = Array.isArray(exported[`${name}Names`])
      ? exported[`${name}Names`]
      : Object.keys(subject);
    const byName = exported[`${name}LabelsByName`];
    const byValue = origins.has(`${name}Labels`) ? undefined : exported[`${name}Labels`];
    const members = keys.map((key) => {
      const label = byName ? byName[key] : byValue?.[subject[key]];
      return {
        key,
        value: encode(subject[key]),
        attributes: label === undefined ? [] : [['label', encode(label)]],
      };
    });
    return { members, count: Object.keys(subject).length };
  }
  if (isEnum(subject)) return observeEnum(subject, origin);
  if ('make' in subject && 'fields' in subject) return undefined;
  const members = [...staticsOf(subject).members].map(([key, { value, doc }]) => ({
    key,
    value: encode(value),
    attributes: [['__doc__', doc ?? null]],
  }));
  return { members, count: members.length };
}

const enums = [...origins].flatMap(([name, origin]) => {
  const seen = observe(name, origin);
  return seen ? { origin, ...seen } : [];
});
console.log(JSON.stringify({ plain: isPlain, enums }));
