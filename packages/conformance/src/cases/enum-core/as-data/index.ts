import type { Topic } from '../../../case.ts';

/** Members as data: `toPlain`, and the hooks that drivers call. */
export const dataTopics: Topic[] = [];
