import type { Topic } from '../../case.ts';

export const httpStatusCases: Topic[] = [];
