import type { Topic } from '../../../case.ts';
import { classWalkCases } from './class-walks.ts';
import { clonerCases } from './cloners.ts';
import { rendererCases } from './renderers.ts';

/** Members in the hands of cloners, renderers and test runners. */
export const copyTopics: Topic[] = [classWalkCases, clonerCases, rendererCases];
