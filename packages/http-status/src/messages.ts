// Every error of this package.
import { repr, ValueError } from '@pyenum/enum-core';
import { clip } from '@pyenum/internal/clip';
import { refused } from '@pyenum/internal/text/refusal';
import type { StatusDetails } from './types/status.ts';

const quote = (value: unknown): string => clip(repr(value));
const label = (owner: string, name: string): string => clip(`${owner}.${name}`);
const needs = (owner: string, name: string, wanted: string, given: unknown): string =>
  `${label(owner, name)} needs ${wanted}, not ${quote(given)}`;

// Definitions

export const badEntry = (owner: string, name: string, shape: string, args: unknown): Error =>
  new TypeError(needs(owner, name, shape, args));

export const badCode = (owner: string, name: string, code: unknown): Error =>
  new (Number.isInteger(code) ? ValueError : TypeError)(
    needs(owner, name, 'an integer code from 100 to 999', code),
  );

export const badPhrase = (owner: string, name: string, phrase: string): Error =>
  new ValueError(needs(owner, name, 'a phrase of Latin-1 text without control characters', phrase));

export const codeInUse = (owner: string, name: string, twin: StatusDetails): Error =>
  new ValueError(
    `${label(owner, name)} has the code of ${quote(twin)}; use another, or the phrase ${quote(twin.phrase)} for an alias`,
  );

export const badToken = (owner: string, name: string, value: string): Error =>
  new ValueError(needs(owner, name, "a value of letters, digits and !#$%&'*+-.^_`|~", value));

export const safeButNotIdempotent = (owner: string, name: string): Error =>
  new ValueError(`${label(owner, name)} is safe, so it must be idempotent too`);

export const methodInUse = (owner: string, name: string, twin: unknown, trait: string): Error =>
  new ValueError(
    `${label(owner, name)} has the value of ${quote(twin)}; use another, or the same ${trait} for an alias`,
  );

// Look-ups

export const unknownPhrase = (owner: string, text: unknown): Error =>
  new ValueError(`${quote(text)} is not the phrase of any ${owner}`);

export const phraseTooLong = (owner: string): Error =>
  new ValueError(`the text for ${owner}.fromPhrase is past the limit of 1,000,000 characters`);

export const ambiguous = (owner: string, text: string, members: unknown[]): Error =>
  refused(new ValueError(`${quote(text)} is ambiguous in ${owner}: it matches ${quote(members)}`));

export const otherPhrase = (owner: string, text: string, status: StatusDetails): Error =>
  new ValueError(
    `${quote(text)} is not a valid ${owner}; the phrase of ${status} is ${quote(status.phrase)}`,
  );
