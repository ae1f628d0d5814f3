import { MEMBER } from './brands.ts';
import { descend } from './nesting.ts';
import { isA, isObject, isPlainObject, isTypedArray, unbox } from './objects.ts';

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

/**
 * The simplest value equal to this one: `1` for `1n`, and for an `IntEnum` member of value 1. Past the
 * safe integers a bigint stays one, since a number that large may be its neighbour, rounded.
 */
export function simplify(value: unknown): unknown {
  let plain = isObject(value) && MEMBER in value ? value[MEMBER] : value;
  if (isObject(plain) && !('equals' in plain)) plain = unbox(plain);
  return typeof plain === 'bigint' && Number.isSafeInteger(Number(plain)) ? Number(plain) : plain;
}

/**
 * Text that is the same for values that `equals` finds equal, and seldom for others. The exception
 * is a bigint and an unsafe number, at any depth. All cyclic values share one hash, and so do all
 * objects with an `equals` method but no `hashCode`.
 */
export function hash(root: unknown): string {
  const path: object[] = [];
  let cyclic = false;
  const visit = (item: unknown): string => {
    const value = simplify(item);
    if (typeof value === 'function') return identify(value);
    if (typeof value === 'bigint') return String(value % 1_000_000_007n);
    if (!isObject(value)) return String(value);
    cyclic ||= path.includes(value);
    if (cyclic) return '';
    if (isA(value, Date)) return `@${+value}`;
    const ordered = Array.isArray(value) || isTypedArray(value);
    if (!ordered && typeof value.equals === 'function' && !(MEMBER in value)) {
      return typeof value.hashCode === 'function' ? `${value.hashCode()}` : '';
    }
    const keyed = isA(value, Map) || isPlainObject(value);
    if (!(ordered || keyed || isA(value, Set))) return identify(value);
    descend(path, value);
    const hashes = [];
    for (const part of (isPlainObject(value) ? Object.entries(value) : value) as unknown[][]) {
      // An entry is no level of nesting.
      hashes.push(keyed ? `${visit(part[0])}:${visit(part[1])}` : visit(part));
    }
    path.pop();
    return `[${ordered ? hashes : hashes.sort()}]`;
  };
  const text = visit(root);
  return cyclic ? '' : text;
}

function identify(value: object): string {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return `#${identities.get(value)}`;
}
