import type { Topic } from '../../case.ts';

export const enumCoreCases: Topic[] = [];
