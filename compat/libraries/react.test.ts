import { describe, expect, test } from 'vitest';
import { expected } from './fixtures/react-children.js';
import { runCapped } from './run-capped.ts';

describe.for(['development', 'production'])('React, in %s', (NODE_ENV) => {
  test('on the server, each child ends with its text or an error', () => {
    const { printed, stderr } = runCapped('react-server.js', { NODE_ENV });
    expect(printed).toEqual([expected, expected]);
    expect(stderr.includes('Functions are not valid')).toBe(NODE_ENV === 'development');
  });

  test("version 18 shows a flag's text, but overflows the stack where Children reads it", () => {
    // The children are a single flag, a combination, its String() and a value enum's member.
    const shown = ['Perm.R', 'Perm.R|W', 'Perm.R|W', 'fast'];
    const refused = ['RangeError', 'RangeError', 'Perm.R|W', 'fast'];
    expect(runCapped('react-18.js', { NODE_ENV }).printed).toEqual({
      version: expect.stringMatching(/^18\./),
      child: shown,
      'option with a value': shown,
      option: refused,
      Children: refused,
    });
  });

  test("a Server Component sends a member's value, and warns only in development", () => {
    const flags = ['--conditions=react-server'];
    const { printed, stderr } = runCapped('react-server-components.js', { NODE_ENV, flags });
    expect(printed).toEqual([1, 3, 1, 'fast', 'Perm.R|W', 'fast']);
    const warnings = stderr.match(/Only plain objects can be passed/g) ?? [];
    expect(warnings).toHaveLength(NODE_ENV === 'development' ? 4 : 0);
  });
});
