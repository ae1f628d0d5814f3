import { equals, ValueError } from '@pyenum/builtins';
import { markerOf } from '@pyenum/internal/markers';
import { draftEntries, draftValue } from '../definition/draft-entries.ts';
import { aliased } from '../definition/make-members.ts';
import type { Draft, Entry } from '../registry/recipe.ts';
import { type Registry, registryOf } from '../registry/registry.ts';
import type { Extend } from '../types/derive.ts';
import type { MemberMarker } from '../types/markers.ts';
import type { AnyMember } from '../types/member.ts';
import { addEntries, readExtension } from './extend-enum.ts';
import { findsValue } from './finds-value.ts';
import { otherArguments } from './messages.ts';

function ensure(type: unknown, source: unknown, ...args: unknown[]): unknown {
  const registry = registryOf(type, 'ensureMember');
  const { members } = registry;
  const entries = readExtension(registry.name, source, args);
  for (const entry of entries) {
    const [name, given] = entry;
    if (members.has(name) && !wouldMake(registry, entry)) {
      throw otherArguments(members.get(name), name, typeof source === 'string' ? args : given);
    }
  }
  const fresh = entries.filter(([name]) => !members.has(name));
  if (fresh.length) addEntries(registry, fresh);
  return typeof source === 'string' ? members.get(source) : type;
}

const isGenerated = (given: unknown): boolean => given === undefined || markerOf(given) === 'auto';

/** Whether an entry would have made the member that has its name. No constructor runs. */
function wouldMake(registry: Registry, entry: Entry): boolean {
  const [name, marked] = entry;
  const given = markerOf(marked) === 'member' ? (marked as MemberMarker).value : marked;
  const member = registry.members.get(name) as AnyMember;
  const made = registry.drafts.get(member) as Draft;
  try {
    const [draft] = draftEntries(registry, { values: [] }, 0, [entry]) as [Draft];
    if (draft.targets) return equals(aliased(registry, name, draft.targets).value, member.value);
    // An alias keeps no arguments: it only has to have the value.
    if (member.name !== name) return findsValue(draftValue(registry, draft), member.value);
    // A value that is generated again comes out as the next one, so it stands for any.
    const written: unknown[] = Array.isArray(given) ? [...given] : [given];
    const at = registry.options.init?.indexOf('value') ?? -1;
    if (at >= 0 && written.length < draft.args.length) written.splice(at, 0, undefined);
    const isWrapped =
      made.whole === member.value && Array.isArray(made.whole) !== Array.isArray(draft.whole);
    return (
      !made.targets &&
      !isWrapped &&
      draft.args.length === made.args.length &&
      draft.args.every(
        (arg, index) => isGenerated(written[index]) || findsValue(arg, made.args[index]),
      )
    );
  } catch (error) {
    // What the enum would not even take is not what made the member.
    if (error instanceof ValueError) return false;
    throw error;
  }
}

/**
 * `extendEnum` for code that may run twice, as under hot reloading or in tests. A member that is
 * there already is left as it is, and must have been made from equal arguments.
 *
 * @example
 * const late = ensureMember(HTTPStatus, 'LATE', 573, 'Late');
 * ensureMember(HTTPStatus, 'LATE', 573, 'Late') === late; // true
 * ensureMember(HTTPStatus, 'LATE', 574, 'Late'); // throws TypeError
 */
export const ensureMember = ensure as unknown as Extend;
