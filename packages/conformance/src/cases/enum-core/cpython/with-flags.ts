import type { Draft } from '../../../case.ts';

/** Gives a case to enum-flags, for an upstream test that needs flags too. */
export const withFlags = (draft: Draft): Draft => ({ ...draft, package: 'enum-flags' });
