import { beforeAll, describe, expect, test } from 'vitest';
import everyMember from './fixtures/every-member.cjs';
import { VALUES } from './fixtures/value-enums.cjs';
import { runCapped } from './run-capped.ts';

describe("class-transformer and NestJS's serializer", () => {
  let results = {};
  beforeAll(() => {
    results = runCapped('class-transformer.js').printed;
  });

  test.for(['plain', 'nest'])(
    '%s: every kind ends, and a member is written as its fields',
    (way) => {
      const written = results[way];
      for (const [kind, [{ name }]] of Object.entries(everyMember())) {
        if (kind.startsWith('mixin')) expect(written).toHaveProperty([kind]);
        else expect(written[kind].name, kind).toBe(name);
      }
      expect(written).toMatchObject({
        StrEnum: { name: 'A', value: 'a' },
        combinations: { name: 'R|W', value: 3 },
        'an unknown member': { value: 'turbo' },
        'an unknown flag': { value: 9 },
        'value enums': VALUES,
        'an excluded field': { secret: 'x' },
        'a tuple': [1, { name: 'FAST', value: 'fast' }],
        "a constant's record": { name: 'PORT', value: 5432 },
      });
    },
  );

  test('with Transform, the value goes out and the member comes in', () => {
    expect(results).toMatchObject({ transformed: { mode: 'fast' }, isBack: true });
  });
});
