import fc, { type Arbitrary } from 'fast-check';
import { int, NAMES, odd, small, texts, WIDTHS, weighted } from '../definitions.ts';
import { apply, oneOfTexts } from '../generate.ts';
import type { Definition, Kind, Operand, Operation, Scenario, Value } from '../scenario.ts';

/** Definitions by written values, or by bare names that count from one of the `starts`. */
function definitionsOf(
  kind: Kind,
  value: Arbitrary<Value>,
  starts: number[],
): Arbitrary<Definition> {
  return fc
    .shuffledSubarray(NAMES, { minLength: 1 })
    .chain((names) => fc.tuple(...names.map((name) => fc.tuple(fc.constant(name), value))))
    .chain((entries) => {
      const written = { kind, entries, asValues: true };
      const counted = fc.constantFrom(...starts).map((start) => ({ ...written, start }));
      return weighted<Definition>([3, fc.constant(written)], [1, counted]);
    });
}

/** `held` gives values that the enum may well have, and `others` anything else to look up. */
function withOperations(
  definition: Definition,
  held: Arbitrary<Value>,
  others: Arbitrary<Value>,
): Arbitrary<Scenario> {
  const names = definition.entries.map(([name]) => name);
  const member = fc.constantFrom(...names).map((name): Operand => ({ member: name }));
  const own = weighted<Operand>([3, member], [1, held.map((value) => ({ call: value }))]);
  const kinds: Arbitrary<Operation>[] = [
    apply('call contains', fc.oneof(member, held, others)),
    apply('fromName', oneOfTexts([...names, 'Z', 'a', '', 'toString'])),
    apply('name str truth', own),
    apply('label', member),
    apply('equals less', own, fc.oneof(own, held)),
  ];
  if (definition.kind === 'IntFlag') {
    const binary = apply('or and xor hasAll hasAny', own, own);
    kinds.push(binary, binary, binary, apply('not iterate', own), apply('not iterate', own));
  }
  const operations = fc.array(fc.oneof(...kinds), { minLength: 20, maxLength: 30 });
  return fc.record({ definition: fc.constant(definition), operations });
}

const strings = definitionsOf('StrEnum', weighted([24, texts], [1, small]), [1]).chain((each) =>
  withOperations(each, texts, fc.oneof(small, odd)),
);

const integers = definitionsOf('IntEnum', small, [0, 1, -2, 2 ** 49]).chain((each) =>
  withOperations(each, small, fc.oneof(texts, odd)),
);

const flags = fc.tuple(fc.constantFrom(...WIDTHS), fc.boolean()).chain(([positions, isAsked]) => {
  const bigint = isAsked || positions.some((at) => at > 30);
  const bits = positions.map((at) => 1n << BigInt(at));
  const mask = fc.subarray(bits).map((some) => some.reduce((sum, bit) => sum | bit, 0n));
  const value = weighted([4, fc.constantFrom(...bits)], [1, mask]).map(int);
  return definitionsOf('IntFlag', value, [1]).chain((definition) => {
    const all = definition.entries
      .map(([, entry], at) => (definition.start ? 1n << BigInt(at) : BigInt(entry.int)))
      .reduce((sum, each) => sum | each);
    const held = fc.oneof(mask, fc.bigInt(0n, 255n)).map((each) => each & all);
    // With numbers, `&` would cut the second of these to a value of the flag.
    const near = held.chain((each) => fc.constantFrom(each + 1n, each + 2n ** 32n, ~each));
    const others = weighted([6, fc.oneof(near, mask).map(int)], [1, texts], [1, odd]);
    return withOperations({ ...definition, bigint }, held.map(int), others);
  });
});

/** Scenarios on `strEnum`, `intEnum` and `intFlag`. */
export const valueScenarios: Arbitrary<Scenario> = fc.oneof(strings, integers, flags, flags);
