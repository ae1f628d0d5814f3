import type { Topic } from '../../case.ts';
import { autoValueCases } from './aenum-auto-value.ts';
import { aenumExtendCases } from './aenum-extend.ts';
import { boundaryCases } from './cpython/boundaries.ts';
import { definitionCases } from './cpython/definition.ts';
import { memberCases } from './cpython/members.ts';
import { operatorCases } from './cpython/operators.ts';
import { outputCases } from './cpython/output.ts';
import { specialFlagCases } from './special-flags.ts';

export const enumFlagsCases: Topic[] = [
  specialFlagCases,
  autoValueCases,
  aenumExtendCases,
  boundaryCases,
  definitionCases,
  memberCases,
  operatorCases,
  outputCases,
];
