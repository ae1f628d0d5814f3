import type { Topic } from '../../case.ts';
import { codecDataCases } from './codec-data.ts';
import { codecFlagCases } from './codec-flags.ts';
import { codecMemberCases } from './codec-members.ts';
import { codecReadingCases } from './codec-reading.ts';
import { codecTupleCases } from './codec-tuples.ts';
import { equalsCases } from './equals.ts';
import { equalsAtScaleCases } from './equals-at-scale.ts';
import { errorCases } from './errors.ts';
import { formatCases } from './format.ts';
import { formatFloatCases } from './format-floats.ts';
import { formatIntegerCases } from './format-integers.ts';
import { formatMemberCases } from './format-members.ts';
import { formatStringCases } from './format-strings.ts';
import { nestingCases } from './nesting.ts';
import { reprCases } from './repr.ts';
import { reprStringCases } from './repr-strings.ts';

export const builtinsCases: Topic[] = [
  errorCases,
  reprCases,
  reprStringCases,
  equalsCases,
  equalsAtScaleCases,
  nestingCases,
  formatCases,
  formatStringCases,
  formatIntegerCases,
  formatFloatCases,
  codecDataCases,
  codecReadingCases,
  formatMemberCases,
  codecMemberCases,
  codecFlagCases,
  codecTupleCases,
];
