import type { Topic } from '../../../case.ts';
import { accessExamples } from './access.ts';
import { behaviourExamples } from './behaviour.ts';
import { dataTypeExamples } from './data-types.ts';
import { definitionExamples } from './definition.ts';

export const exampleTopics: Topic[] = [
  definitionExamples,
  accessExamples,
  dataTypeExamples,
  behaviourExamples,
];
