import fc, { type Arbitrary } from 'fast-check';
import { enums, flags, int, type Subject } from './definitions.ts';
import type { Kind, Operand, Operation, Scenario } from './scenario.ts';

const SPECS = ['', '>12', '*^9', '.3', 's', 'd', '+d', '#x', '08b', '_b', ',', '.1f', '=+8', 'q'];
const CHECKS = ['UNIQUE', 'CONTINUOUS', 'NAMED_FLAGS'];

export const oneOfTexts = (texts: string[]): Arbitrary<Operand> =>
  fc.constantFrom(...texts).map((text) => ({ text }));
export const apply = (names: string, ...operands: Arbitrary<Operand>[]): Arbitrary<Operation> =>
  fc.tuple(fc.constantFrom(...names.split(' ')), ...operands);

function operationsOn({ definition, values }: Subject): Arbitrary<Operation> {
  const { kind, entries } = definition;
  const names = entries.map(([name]) => name);
  const member = fc.constantFrom(...names).map((name): Operand => ({ member: name }));
  const found = values.map((value): Operand => ({ call: value }));
  const foreign = fc
    .constantFrom<Kind>('Enum', 'IntEnum', 'StrEnum', 'Flag', 'IntFlag')
    .map((other): Operand => ({ foreign: other }));
  const isFlag = kind.endsWith('Flag');
  const own = isFlag ? fc.oneof(member, found) : member;
  const any = fc.oneof(own, own, values, values, values, foreign);
  const everyKind = [
    apply('call contains', any),
    apply('call', values),
    apply('fromName', oneOfTexts([...names, 'Z', 'a', ''])),
    apply('format', own, oneOfTexts(SPECS)),
    apply('equals', own, any),
    fc.oneof(apply('unique'), apply('verify', oneOfTexts(CHECKS))),
  ];
  if (!isFlag) return fc.oneof(...everyKind);
  const integer = values.filter((value) => 'int' in value);
  return fc.oneof(
    ...everyKind,
    { weight: 4, arbitrary: apply('or and xor has', own, own) },
    { weight: 2, arbitrary: apply('or and xor has', own, any) },
    { weight: 4, arbitrary: apply('not not iterate iterate size isEmpty', own) },
    fc.oneof(apply('bin', integer, fc.nat(12).map(int)), apply('showFlagValues', integer)),
  );
}

/** Scenarios on object enums. */
export const objectScenarios: Arbitrary<Scenario> = fc.oneof(enums, flags, flags).chain((subject) =>
  fc.record({
    definition: fc.constant(subject.definition),
    operations: fc.array(operationsOn(subject), { minLength: 20, maxLength: 30 }),
  }),
);

/** Batches of scenarios without end, the same for the same seed. */
export function* generate(seed: number, scenarios = objectScenarios): Generator<Scenario[]> {
  for (let next = seed; ; ) {
    yield fc.sample(scenarios, { seed: next, numRuns: 100 });
    next = fc.sample(fc.noBias(fc.integer()), { seed: next, numRuns: 1 })[0] as number;
  }
}
