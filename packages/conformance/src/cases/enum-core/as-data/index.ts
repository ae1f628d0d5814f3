import type { Topic } from '../../../case.ts';
import { driverHookCases } from './driver-hooks.ts';
import { toPlainCases } from './to-plain.ts';
import { viewDataCases } from './views.ts';

/** Members as data: `toPlain`, and the hooks that drivers call. */
export const dataTopics: Topic[] = [toPlainCases, driverHookCases, viewDataCases];
