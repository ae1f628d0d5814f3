import type { Topic } from '../../../case.ts';
import { bodyCases } from './body.ts';
import { constructionCases } from './construction.ts';
import { functionalCases } from './functional.ts';
import { inheritanceCases } from './inheritance.ts';
import { lookupCases } from './lookup.ts';
import { numberSubclassCases } from './number-subclasses.ts';
import { operatorCases } from './operators.ts';
import { pickleCases } from './pickle.ts';
import { stringCases } from './strings.ts';
import { tupleCases } from './tuples.ts';

export const specialTopics: Topic[] = [
  bodyCases,
  constructionCases,
  functionalCases,
  inheritanceCases,
  lookupCases,
  numberSubclassCases,
  operatorCases,
  pickleCases,
  stringCases,
  tupleCases,
];
