import { describe, expect, test } from 'vitest';
import { EXPORTS } from './exports.ts';
import { cases, runCase } from './index.ts';
import { PACKAGE_NAMES } from './packages.ts';

// A package that does not load fails only the cases that need it.
const packages = {};
const loadErrors = [];
for (const entry of Object.keys(EXPORTS)) {
  try {
    packages[entry] = await import(/* @vite-ignore */ `@pyenum/${entry}`);
  } catch (error) {
    loadErrors.push(`${entry}: ${error.message}`);
  }
}

// A package's own `test` script asks for its cases alone.
for (const name of process.env.CASES_OF?.split(',') ?? PACKAGE_NAMES) {
  const applicable = cases.filter((item) => item.package === name && !item.notApplicable);
  describe(name, () => {
    test('is built and loads', () => {
      expect(loadErrors.filter((text) => text.startsWith(name))).toEqual([]);
    });

    for (const item of applicable) {
      test(item.id, async () => {
        const { status, reason, error } = await runCase(item, packages);
        if (error) throw error;
        expect(status, reason).toBe('passed');
      });
    }
  });
}
