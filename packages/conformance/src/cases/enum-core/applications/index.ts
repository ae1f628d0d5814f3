import type { Topic } from '../../../case.ts';
import { choiceCases } from './choices.ts';
import { currentChoiceCases } from './current-choice.ts';
import { ensureMemberCases } from './ensure-member.ts';
import { flagViewCases } from './flag-views.ts';
import { isOneOfCases } from './is-one-of.ts';
import { jsonSchemaOfCases } from './json-schema-of.ts';
import { openEnumCases } from './open-enum.ts';
import { openTextCases } from './open-text.ts';
import { statusViewCases } from './status-views.ts';
import { subsetCases } from './subset.ts';
import { textSchemaCases } from './text-schema.ts';
import { unknownOperandCases } from './unknown-operands.ts';
import { viewTextCases } from './view-text.ts';
import { viewAsArgumentCases } from './views-as-arguments.ts';

/** Views, choices and the other tools of an application. */
export const applicationTopics: Topic[] = [
  subsetCases,
  openEnumCases,
  flagViewCases,
  unknownOperandCases,
  openTextCases,
  viewTextCases,
  statusViewCases,
  viewAsArgumentCases,
  choiceCases,
  currentChoiceCases,
  textSchemaCases,
  jsonSchemaOfCases,
  isOneOfCases,
  ensureMemberCases,
];
