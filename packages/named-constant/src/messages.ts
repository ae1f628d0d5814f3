import { repr } from '@pyenum/builtins';
import { clip } from '@pyenum/internal/clip';

/** A value as an error message shows it. */
export const quote = (value: unknown): string => clip(repr(value));

export const badName = (name: unknown): string =>
  `the name of a group must be a string, not ${quote(name)}`;

export const badSource = (owner: string, source: unknown): string =>
  `${clip(owner)}: expected an object of constants, not ${quote(source)}`;

export const badTarget = (target: unknown): string =>
  `constants need a class or an object that can be extended, not ${quote(target)}`;

export const badMarker = (owner: string, name: string, marker: string): string =>
  `${clip(`${owner}.${name}`)}: expected a value, constant() or skip(), not ${marker}()`;

export const badDoc = (owner: string, name: string, doc: unknown): string =>
  `${clip(`${owner}.${name}`)}: expected the description to be a string, not ${quote(doc)}`;

export const tooMany = (owner: string): string =>
  `${clip(owner)}: more than the limit of 1,000,000 constants`;

export const PROTO = "'__proto__' is reserved, since it would replace a prototype when copied";

// The text below is aenum's.

export const sunder = (name: string): string =>
  `_sunder_ names, such as ${quote(name)}, are reserved for future NamedConstant use`;

export const alreadyDefined = (name: string, value: unknown): string =>
  `${clip(name)} already defined as: ${quote(value)}`;

export const rebind = (owner: string, name: string): string =>
  `cannot rebind constant <${clip(`${owner}.${name}`)}>`;

export const noValue = (owner: string, value: unknown): string =>
  `${quote(value)} does not exist in ${quote(owner)}`;
