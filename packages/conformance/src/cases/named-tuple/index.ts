import type { Topic } from '../../case.ts';
import { aenumCreationCases } from './aenum-creation.ts';
import { aenumIndexingCases } from './aenum-indexing.ts';
import { aenumMethodCases } from './aenum-methods.ts';
import { arrayCases } from './arrays.ts';
import { clonerCases } from './cloners.ts';
import { comparisonCases } from './comparison.ts';
import { cpythonFactoryCases } from './cpython-factory.ts';
import { cpythonInstanceCases } from './cpython-instance.ts';
import { creationCases } from './creation.ts';
import { definitionCases } from './definition.ts';
import { exampleCases } from './examples.ts';
import { hidingCases } from './hiding.ts';
import { limitCases } from './limits.ts';
import { positionCases } from './positions.ts';
import { sizeCases } from './sizes.ts';
import { storageCases } from './storage.ts';
import { subclassCases } from './subclasses.ts';

export const namedTupleCases: Topic[] = [
  cpythonFactoryCases,
  cpythonInstanceCases,
  aenumIndexingCases,
  aenumCreationCases,
  aenumMethodCases,
  storageCases,
  clonerCases,
  exampleCases,
  definitionCases,
  creationCases,
  positionCases,
  sizeCases,
  arrayCases,
  comparisonCases,
  subclassCases,
  hidingCases,
  limitCases,
];
