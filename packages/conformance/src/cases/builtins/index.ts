import type { Topic } from '../../case.ts';
import { errorCases } from './errors.ts';

export const builtinsCases: Topic[] = [errorCases];
