import type { Topic } from '../../../case.ts';
import { aliasCases } from './aliases.ts';
import { autoCases } from './auto.ts';
import { classCases } from './classes.ts';
import { convertCases } from './convert.ts';
import { defineKindCases } from './define-kind.ts';
import { exportCases } from './export.ts';
import { extendCases } from './extend.ts';
import { immutableCases } from './immutable.ts';
import { kindLookupCases } from './kind-lookups.ts';
import { kindCases } from './kinds.ts';
import { lookupCases } from './lookup.ts';
import { markerCases } from './markers.ts';
import { memberCases } from './members.ts';
import { mergeCases } from './merge.ts';
import { mixinCases } from './mixin.ts';
import { nameCases } from './names.ts';
import { optionCases } from './options.ts';
import { orderedCases } from './ordered.ts';
import { parseCases } from './parse.ts';
import { parseWrittenCases } from './parse-written.ts';
import { schemaCases } from './schema.ts';
import { sourceCases } from './sources.ts';
import { structuredValueCases } from './structured-values.ts';
import { valueCases } from './values.ts';
import { verifyCases } from './verify.ts';

export const ownTopics: Topic[] = [
  aliasCases,
  autoCases,
  classCases,
  convertCases,
  defineKindCases,
  exportCases,
  extendCases,
  immutableCases,
  kindLookupCases,
  kindCases,
  lookupCases,
  markerCases,
  memberCases,
  mergeCases,
  mixinCases,
  nameCases,
  optionCases,
  orderedCases,
  parseCases,
  parseWrittenCases,
  schemaCases,
  sourceCases,
  structuredValueCases,
  valueCases,
  verifyCases,
];
