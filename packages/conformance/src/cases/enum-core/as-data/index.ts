import type { Topic } from '../../../case.ts';
import { driverHookCases } from './driver-hooks.ts';
import { jsonOfAnotherCases } from './json-of-another.ts';
import { toPlainCases } from './to-plain.ts';
import { unsafeNumberCases } from './unsafe-numbers.ts';
import { viewDataCases } from './views.ts';

/** Members as data: `toPlain`, the hooks that drivers call, and what JSON does to them. */
export const dataTopics: Topic[] = [
  toPlainCases,
  driverHookCases,
  viewDataCases,
  unsafeNumberCases,
  jsonOfAnotherCases,
];
