import type { Topic } from '../../case.ts';

export const namedTupleCases: Topic[] = [];
