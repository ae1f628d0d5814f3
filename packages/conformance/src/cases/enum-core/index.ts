import type { Topic } from '../../case.ts';
import { safeTextCases } from '../both-forms/safe-text.ts';
import { objectForm } from '../both-forms/text-form.ts';
import { aenumTopics } from './aenum/index.ts';
import { applicationTopics } from './applications/index.ts';
import { dataTopics } from './as-data/index.ts';
import { copyTopics } from './copies/index.ts';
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
  safeTextCases(objectForm),
  ...dataTopics,
  ...copyTopics,
  ...applicationTopics,
];
