import type { Topic } from '../../../case.ts';
import { autoCases } from './auto.ts';
import { convertCases } from './convert.ts';
import { introspectionCases } from './introspection.ts';
import { nameCases } from './names.ts';
import { orderCases } from './order.ts';
import { uniqueCases } from './unique.ts';
import { verifyCases } from './verify.ts';

export const cpythonTopics: Topic[] = [
  nameCases,
  orderCases,
  uniqueCases,
  verifyCases,
  autoCases,
  convertCases,
  introspectionCases,
];
