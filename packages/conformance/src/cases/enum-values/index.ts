import type { Topic } from '../../case.ts';
import { definitionCases } from './definition.ts';
import { labelCases } from './labels.ts';

export const enumValuesCases: Topic[] = [definitionCases, labelCases];
