import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';
import { installed } from '../installed.ts';

const LIBRARY = `
  import { choices, ensureMember, except, openEnum, StrEnum, subset, textSchema } from '@pyenum/enum-core';
  import { Flag } from '@pyenum/enum-flags';
  import { HTTPStatus } from '@pyenum/http-status';
  export const Status = StrEnum(
    'Status',
    { DRAFT: ['draft', 'Not sent yet'], SENT: ['sent', 'Sent'], VOID: ['void', 'Cancelled'] },
    { init: 'value label' },
  );
  export const Editable = subset(Status, 'DRAFT', Status.SENT);
  export const Wire = openEnum(except(Status, 'VOID'));
  export const Redirect = subset(HTTPStatus, 'FOUND', 'SEE_OTHER');
  export const Safe = except(openEnum(Flag('Perm', 'R W X')), 'X');
  export const read = (value: unknown) => Wire(value);
  export const options = choices(Editable);
  export const schema = textSchema(Wire);
  export const late = ensureMember(HTTPStatus, 'LATE', 573, 'Late');`;

const CONSUMER = `
  import { Editable, options, Redirect, read, Safe, Status } from 'library';
  export const arm: number = Editable('draft').match({ DRAFT: () => 1, SENT: () => 2 });
  export const code: 302 | 303 = Redirect(302).value;
  export const name: 'DRAFT' | 'SENT' | null = read('paused').name;
  export const values: ('draft' | 'sent')[] = options.map(({ value }) => value);
  export const same: boolean = read('sent') === Status.SENT && Safe(1).has(Safe.R);
  // @ts-expect-error it is left out
  Editable.VOID;
  // @ts-expect-error it needs a fallback
  read('paused').match({ DRAFT: () => 1, SENT: () => 2 });`;

const COMPILERS = ['typescript-oldest', 'typescript', 'typescript-newest'];

describe.for(COMPILERS.map((name) => installed(name, 'bin/tsc')))(
  'TypeScript $version',
  ({ path }) => {
    const { compile, install, read, write } = project({ tsc: path });
    beforeAll(
      () => void install(...tarballs('builtins', 'enum-core', 'enum-flags', 'http-status')),
    );

    test('emits the declarations of views, which keep their types in a second package', () => {
      expect(compile({ 'library.mts': LIBRARY }, { outDir: 'node_modules/library' })).toBe('');
      const declarations = read('node_modules/library/library.d.mts');
      expect(declarations).toMatch(/const Wire: [^;<]*OpenView</);
      expect(declarations).not.toMatch(/\bany\b/);
      write({ 'node_modules/library/package.json': { name: 'library', types: 'library.d.mts' } });
      expect(compile({ 'consumer.mts': CONSUMER })).toBe('');
    });
  },
);
