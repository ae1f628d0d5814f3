import type { Topic } from '../../../case.ts';

/** Views, choices and the other tools of an application. */
export const applicationTopics: Topic[] = [];
