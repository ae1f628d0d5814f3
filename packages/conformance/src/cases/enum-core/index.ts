import type { Topic } from '../../case.ts';
import { aenumTopics } from './aenum/index.ts';
import { cpythonTopics } from './cpython/index.ts';
import { exampleTopics } from './examples/index.ts';
import { matrixTopics } from './matrix/index.ts';
import { ownTopics } from './own/index.ts';
import { specialTopics } from './special/index.ts';

export const enumCoreCases: Topic[] = [
  ...matrixTopics,
  ...cpythonTopics,
  ...exampleTopics,
  ...specialTopics,
  ...aenumTopics,
  ...ownTopics,
];
