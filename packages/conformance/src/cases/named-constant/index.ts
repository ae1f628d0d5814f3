import type { Topic } from '../../case.ts';
import { aenumCases } from './aenum.ts';
import { defineConstantsCases } from './define-constants.ts';
import { definitionCases } from './definition.ts';
import { exampleCases } from './examples.ts';
import { lookupCases } from './lookup.ts';

export const namedConstantCases: Topic[] = [
  aenumCases,
  exampleCases,
  definitionCases,
  lookupCases,
  defineConstantsCases,
];
