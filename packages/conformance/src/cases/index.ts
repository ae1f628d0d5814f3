import type { Topic } from '../case.ts';
import type { PackageName } from '../packages.ts';
import { builtinsCases } from './builtins/index.ts';
import { enumCoreCases } from './enum-core/index.ts';
import { enumFlagsCases } from './enum-flags/index.ts';
import { enumValuesCases } from './enum-values/index.ts';
import { httpStatusCases } from './http-status/index.ts';
import { namedConstantCases } from './named-constant/index.ts';
import { namedTupleCases } from './named-tuple/index.ts';

/** The topics in each package's folder. */
export const TOPICS: Record<PackageName, Topic[]> = {
  builtins: builtinsCases,
  'enum-core': enumCoreCases,
  'enum-flags': enumFlagsCases,
  'enum-values': enumValuesCases,
  'http-status': httpStatusCases,
  'named-constant': namedConstantCases,
  'named-tuple': namedTupleCases,
};
