import type { Topic } from '../../case.ts';
import { equalsCases } from './equals.ts';
import { errorCases } from './errors.ts';
import { nestingCases } from './nesting.ts';
import { reprCases } from './repr.ts';
import { reprStringCases } from './repr-strings.ts';

export const builtinsCases: Topic[] = [
  errorCases,
  reprCases,
  reprStringCases,
  equalsCases,
  nestingCases,
];
