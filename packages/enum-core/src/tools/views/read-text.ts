import { ValueError } from '@pyenum/builtins';
import { STATICS } from '@pyenum/internal/brands';
import { isMiss as saysNoMore } from '@pyenum/internal/text/refusal';
import { parse } from '../../lookup/from-text.ts';
import { isMember } from '../../member/guards.ts';
import type { Registry } from '../../registry/registry.ts';
import type { AnyEnum } from '../../types/any-enum.ts';
import type { AnyMember } from '../../types/member.ts';
import { builtIns, type ViewRules } from './scope.ts';

/** `type.parse`: that of a user's base class if it has one, else the built-in one. */
export function parserOf(type: object): (text: unknown) => unknown {
  const statics = builtIns(type);
  const own = (type as { parse?: unknown }).parse;
  return typeof own !== 'function' || statics.members.has('parse') ? statics.parse : (own as never);
}

/** The whole enum's `parse`. Its kind gives an open `view` the values that the enum would not keep. */
export function parseWhole(
  registry: Registry,
  text: unknown,
  quiet?: boolean,
  view?: AnyEnum,
): unknown {
  const { type, hooks } = registry;
  const [parser, whole] = [parserOf(type), builtIns(type)];
  const builtIn = (given: unknown): unknown => parse(registry, given, quiet, view);
  if (parser === whole.parse && !(hooks.statics && 'parse' in hooks.statics)) return builtIn(text);
  if (!view) return parser.call(type, text);
  // A base's own `parse` reaches the built-in one as `staticsOf(this).parse`.
  const statics = Object.create(whole, { parse: { value: builtIn } });
  const get = (_: object, key: PropertyKey) => (key === STATICS ? statics : Reflect.get(type, key));
  return parser.call(new Proxy(type, { get }), text);
}

/** Whether an error of `parse` says no more than that the text is nobody's. */
export function isMiss(error: unknown): boolean {
  return error instanceof ValueError && saysNoMore(error);
}

/** The member of `type` that combines all the items of a list, each as `read` reads it. */
export function parseEach(
  type: AnyEnum,
  rules: ViewRules,
  items: Iterable<unknown>,
  read: (item: unknown) => unknown,
): unknown {
  const parts = [...new Set(items)].map((item) => read(item));
  if (parts.length === 1) return parts[0];
  // An ejected integer or a member without bits cannot be one part of several.
  const combine = parts.every((part) => isMember(part) && part.value !== null);
  return combine ? type(rules.union(parts as AnyMember[])) : undefined;
}
