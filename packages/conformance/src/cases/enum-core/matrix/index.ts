import type { Topic } from '../../../case.ts';
import { basicCases } from './basics.ts';
import { copyCases } from './copies.ts';
import { flagCases } from './flags.ts';
import { keyCases } from './keys.ts';
import { outputCases } from './output.ts';
import { overrideCases } from './overrides.ts';
import { refusalCases } from './refusals.ts';
import { sourceCases } from './sources.ts';

export const matrixTopics: Topic[] = [
  basicCases,
  sourceCases,
  refusalCases,
  keyCases,
  outputCases,
  overrideCases,
  copyCases,
  flagCases,
];
