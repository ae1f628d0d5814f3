import type { Topic } from '../../case.ts';

export const namedConstantCases: Topic[] = [];
