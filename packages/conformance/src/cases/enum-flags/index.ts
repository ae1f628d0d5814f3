import type { Topic } from '../../case.ts';
import { safeFlagTextCases } from '../both-forms/safe-text.ts';
import { objectForm } from '../both-forms/text-form.ts';
import { autoValueCases } from './aenum-auto-value.ts';
import { aenumExtendCases } from './aenum-extend.ts';
import { aenumFlagCases } from './aenum-flags.ts';
import { cpythonCases } from './cpython/index.ts';
import { ownCases } from './own/index.ts';
import { specialFlagCases } from './special-flags.ts';

export const enumFlagsCases: Topic[] = [
  specialFlagCases,
  ...cpythonCases,
  autoValueCases,
  aenumExtendCases,
  aenumFlagCases,
  ...ownCases,
  safeFlagTextCases(objectForm),
];
