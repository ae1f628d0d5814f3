import type { Topic } from '../../case.ts';
import { definitionCases } from './definition.ts';

export const enumValuesCases: Topic[] = [definitionCases];
