import type { Topic } from '../../../case.ts';
import { bitCases } from './bits.ts';
import { boundaryCases } from './boundaries.ts';
import { combinationCases } from './combinations.ts';
import { exampleCases } from './examples.ts';
import { extensionCases } from './extension.ts';
import { operationCases } from './operations.ts';
import { parseCases } from './parse.ts';
import { parseListCases } from './parse-lists.ts';
import { parseNameCases } from './parse-names.ts';
import { parseNumberCases } from './parse-numbers.ts';
import { schemaCases } from './schema.ts';
import { valueCases } from './values.ts';
import { verifyCases } from './verify.ts';
import { widthCases } from './width.ts';

export const ownCases: Topic[] = [
  bitCases,
  boundaryCases,
  combinationCases,
  exampleCases,
  extensionCases,
  operationCases,
  parseNameCases,
  parseCases,
  parseListCases,
  parseNumberCases,
  schemaCases,
  valueCases,
  verifyCases,
  widthCases,
];
