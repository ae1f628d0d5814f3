import type { Topic } from '../../../case.ts';

/** Members in the hands of cloners, renderers and test runners. */
export const copyTopics: Topic[] = [];
