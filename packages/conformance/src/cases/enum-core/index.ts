import type { Topic } from '../../case.ts';
import { cpythonTopics } from './cpython/index.ts';
import { exampleTopics } from './examples/index.ts';
import { matrixTopics } from './matrix/index.ts';

export const enumCoreCases: Topic[] = [...matrixTopics, ...cpythonTopics, ...exampleTopics];
