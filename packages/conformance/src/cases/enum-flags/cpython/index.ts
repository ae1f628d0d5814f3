import type { Topic } from '../../../case.ts';
import { boundaryCases } from './boundaries.ts';
import { definitionCases } from './definition.ts';
import { memberCases } from './members.ts';
import { operatorCases } from './operators.ts';
import { outputCases } from './output.ts';

export const cpythonCases: Topic[] = [
  boundaryCases,
  definitionCases,
  memberCases,
  operatorCases,
  outputCases,
];
