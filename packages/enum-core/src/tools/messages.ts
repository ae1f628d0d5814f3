// The errors of the tools that an application uses. `Enum` alone ships none of them.
import { KeyError, repr, ValueError } from '@pyenum/builtins';
import { clip } from '@pyenum/internal/clip';
import type { AnyMember } from '../types/member.ts';

const quote = (value: unknown): string => clip(repr(value));

// Past this many, a list no longer helps its reader.
const MOST_LISTED = 20;

function list(members: ReadonlySet<AnyMember>): string {
  const shown: string[] = [];
  for (const { name, value } of members) {
    if (shown.push(`${name} (${quote(value)})`) === MOST_LISTED) break;
  }
  const rest = members.size - shown.length;
  return `${shown.join(', ')}${rest ? ` and ${rest} more` : ''}` || 'none';
}

export const notAllowed = (owner: string, given: unknown, allowed: ReadonlySet<AnyMember>): Error =>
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

export const flagsTooOld = (owner: string): Error =>
  new TypeError(
    `${owner} needs a newer @pyenum/enum-flags for a view or a text schema; upgrade it`,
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
