import type { Topic } from '../../../case.ts';
import { answerCases } from './answers.ts';
import { attributeRecipeCases } from './attribute-recipes.ts';
import { extendCases } from './extend.ts';
import { generatedValueCases } from './generated-values.ts';
import { growthRecipeCases } from './growth-recipes.ts';
import { initCases } from './init.ts';
import { issueCases } from './issues.ts';
import { markerCases } from './markers.ts';
import { missingCases } from './missing.ts';
import { orderCases } from './order.ts';
import { settingCases } from './settings.ts';

export const aenumTopics: Topic[] = [
  answerCases,
  attributeRecipeCases,
  extendCases,
  growthRecipeCases,
  issueCases,
  initCases,
  generatedValueCases,
  settingCases,
  markerCases,
  missingCases,
  orderCases,
];
