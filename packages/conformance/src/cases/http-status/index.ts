import type { Topic } from '../../case.ts';
import { cpythonCases } from './cpython.ts';
import { extensionCases } from './extension.ts';
import { methodExtensionCases } from './method-extension.ts';
import { methodCases } from './methods.ts';
import { parseCases } from './parse.ts';
import { phraseCases } from './phrases.ts';
import { refusalCases } from './refusals.ts';
import { statusCases } from './statuses.ts';
import { vendorCases } from './vendors.ts';

// A case adds members only to a merged copy, as the shared enums belong to the whole process.
export const httpStatusCases: Topic[] = [
  cpythonCases,
  statusCases,
  phraseCases,
  parseCases,
  extensionCases,
  refusalCases,
  vendorCases,
  methodCases,
  methodExtensionCases,
];
