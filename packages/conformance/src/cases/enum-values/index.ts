import type { Topic } from '../../case.ts';
import { safeFlagTextCases, safeTextCases } from '../both-forms/safe-text.ts';
import { valueForm } from '../both-forms/text-form.ts';
import { badInputCases } from './bad-input.ts';
import { cpythonCases } from './cpython.ts';
import { definitionCases } from './definition.ts';
import { derivedCases } from './derived.ts';
import { flagCases } from './flags.ts';
import { foreignCases } from './foreign.ts';
import { labelCases } from './labels.ts';
import { lookupCases } from './lookup.ts';
import { parseCases } from './parse.ts';
import { schemaCases } from './schemas.ts';

export const enumValuesCases: Topic[] = [
  definitionCases,
  badInputCases,
  lookupCases,
  foreignCases,
  flagCases,
  derivedCases,
  labelCases,
  parseCases,
  safeTextCases(valueForm),
  safeFlagTextCases(valueForm),
  schemaCases,
  cpythonCases,
];
