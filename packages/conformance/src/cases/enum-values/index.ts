import type { Topic } from '../../case.ts';
import { definitionCases } from './definition.ts';
import { labelCases } from './labels.ts';
import { parseCases } from './parse.ts';

export const enumValuesCases: Topic[] = [definitionCases, labelCases, parseCases];
