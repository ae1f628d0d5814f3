import type { Topic } from '../../../case.ts';
import { answerCases } from './answers.ts';
import { attributeRecipeCases } from './attribute-recipes.ts';
import { extendCases } from './extend.ts';
import { growthRecipeCases } from './growth-recipes.ts';
import { issueCases } from './issues.ts';

export const aenumTopics: Topic[] = [
  answerCases,
  attributeRecipeCases,
  extendCases,
  growthRecipeCases,
  issueCases,
];
