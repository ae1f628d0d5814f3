// The errors of the tools that an application uses. `Enum` alone ships none of them.
import { KeyError, repr, ValueError } from '@pyenum/builtins';
import { clip } from '@pyenum/internal/clip';
import type { AnyMember } from '../types/member.ts';

const quote = (value: unknown): string => clip(repr(value));

// Past this many, a list no longer helps its reader.
const MOST_LISTED = 20;

function list(members: Iterable<AnyMember>): string {
  const all = [...members];
  const shown = all.slice(0, MOST_LISTED).map(({ name, value }) => `${name} (${quote(value)})`);
  const rest = all.length - shown.length;
  return `${shown.join(', ')}${rest ? ` and ${rest} more` : ''}` || 'none';
}

export const notAllowed = (owner: string, given: unknown, allowed: Iterable<AnyMember>): Error =>
  new ValueError(`${quote(given)} is not an allowed ${owner}; allowed: ${list(allowed)}`);

export const noSuchName = (caller: string, type: unknown, name: string): Error =>
  new KeyError(`${caller}: ${repr(type)} has no member ${quote(name)}`);

export const notAMemberOf = (caller: string, type: unknown, given: unknown): Error =>
  new TypeError(`${caller} needs names or members of ${repr(type)}, not ${quote(given)}`);

export const unfinished = (owner: string): Error =>
  new TypeError(`${owner} is being defined or extended; make the view once that has ended`);

export const cannotOpen = (type: unknown): Error =>
  new TypeError(
    `openEnum needs an enum that finds its members by text or by number, not ${repr(type)}`,
  );

export const unknownOperand = (flag: unknown): Error =>
  new TypeError(`${quote(flag)} has bits that its flag lacks; put it on the left of the operation`);

export const flagsTooOld = (owner: string): Error =>
  new TypeError(`openEnum(${owner}) needs @pyenum/enum-flags 1.1 or later to read text`);

export const thousands = (owner: string, text: string): Error =>
  new ValueError(
    `${quote(text)} is ambiguous in ${owner}: it has thousands or several numbers; join the parts with |`,
  );

export const maybeRounded = (owner: string, text: string): Error =>
  new ValueError(`${quote(text)} is not a valid ${owner}: with an exponent, digits may be lost`);

export const invalidField = (owner: string, given: unknown, reason: string): Error =>
  new ValueError(`${quote(given)} is not a valid ${owner}: ${reason}`);

export const badLabel = (caller: string, member: unknown, label: unknown): Error =>
  new TypeError(`${caller}: the label of ${quote(member)} must be text, not ${quote(label)}`);

export const otherArguments = (member: unknown, name: string, given: unknown): Error =>
  new TypeError(
    `${quote(name)} already in use as ${quote(member)}, which was not made from ${quote(given)}`,
  );
