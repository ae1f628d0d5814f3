import type { Topic } from '../../case.ts';

export const enumFlagsCases: Topic[] = [];
