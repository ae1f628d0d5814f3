import type { Loose } from '../../../api.ts';
import type { Expect } from '../../../expect.ts';
import { portEach } from '../../../matrix.ts';
import { both, type Fixture, int } from './classes.ts';

const reflected = (type: unknown) =>
  type === int ? { omits: 'An integer on the left: a number has no such method' } : undefined;

/** Checks an operation on every pair of values, and for an `IntFlag` with integers too. */
function expectTable(
  expect: Expect,
  { Perm, perms, isInt }: Fixture,
  method: string,
  apply: (left: number, right: number) => number,
): void {
  for (const left of perms) {
    for (const right of perms) {
      const wanted = apply(left.value, right.value);
      for (const operand of isInt ? [right, right.value] : [right]) {
        const result: Loose = left[method](operand);
        const label = `${left.value} ${method} ${right.value}`;
        expect.same(result, Perm(wanted), label);
        expect.same(result.value, wanted, label);
        expect.same(result.constructor, Perm, label);
        expect.same(result.equals(wanted), isInt, label);
      }
    }
  }
}

export const operatorCases = [
  portEach(both, 'test_or', reflected, (_api, expect, fixture) => {
    const { Perm, Open, isInt } = fixture;
    expectTable(expect, fixture, 'or', (a, b) => a | b);
    for (const flag of Perm) {
      expect.same(flag.or(flag), flag);
      if (isInt) expect.same(flag.or(0), flag);
    }
    expect.same(Open.RO.or(Open.CE), Open.CE);
  }),
  portEach(both, 'test_and', reflected, (_api, expect, fixture) => {
    const { Perm, Open, isInt } = fixture;
    expectTable(expect, fixture, 'and', (a, b) => a & b);
    for (const flag of Perm) {
      expect.equal([flag.and(flag), flag.and(Perm(7)), Perm(7).and(flag)], [flag, flag, flag]);
      if (isInt) expect.same(flag.and(7), flag);
    }
    expect.same(Open.RO.and(Open.CE), Open.RO);
  }),
  portEach(both, 'test_xor', reflected, (_api, expect, fixture) => {
    const { Perm, Open, isInt } = fixture;
    expectTable(expect, fixture, 'xor', (a, b) => a ^ b);
    for (const flag of Perm) {
      expect.equal([flag.xor(Perm(0)), Perm(0).xor(flag)], [flag, flag]);
      if (isInt) expect.same(flag.xor(0), flag);
    }
    expect.same(Open.RO.xor(Open.CE), Open.CE);
    expect.same(Open.CE.xor(Open.CE), Open.RO);
  }),
  portEach([int], 'test_invert', (_api, expect, { Perm, Open, perms }) => {
    for (const flag of perms) {
      expect.true(flag.not().equals(flag.not().value));
      expect.same(flag.not().constructor, Perm);
      expect.same(flag.not().not(), flag);
    }
    expect.same(Open.WO.and(Open.WO.not()), Open.RO);
    expect.same(Open.WO.or(Open.CE).and(Open.WO.not()), Open.CE);
  }),
  portEach(both, 'test_member_contains', (_api, expect, { Perm, isInt }) => {
    const [R, W, X] = Perm;
    const held = (flags: Loose) => [R, W, X].map((flag) => flags.has(flag));
    expect.equal(held(R.or(W)), [true, true, false]);
    expect.equal(held(R.or(X)), [true, false, true]);
    expect.equal(held(W.or(X)), [false, true, true]);
    expect.equal(held(R.or(W).or(X)), [true, true, true]);
    if (isInt) expect.throws(() => R.or(W).has('test'), TypeError);
  }),
];
