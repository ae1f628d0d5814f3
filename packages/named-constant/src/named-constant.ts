import { repr, ValueError } from '@pyenum/builtins';
import { INSPECT, REPR, STATICS } from '@pyenum/internal/brands';
import { bind } from './bind.ts';
import * as messages from './messages.ts';
import { readEntries } from './source.ts';
import { createStatics } from './statics.ts';
import type { ConstantGroup } from './types.ts';

/**
 * Defines a group of plain values that cannot be rebound. Call the group with a value to find its
 * name and description. `Constant` is a shorter name for this function.
 *
 * @example
 * const Db = NamedConstant('Db', { HOST: 'localhost', PORT: constant(5432, 'TCP port') });
 * Db.PORT; // 5432
 * Db(5432); // { name: 'PORT', value: 5432, doc: 'TCP port' }
 */
// @__NO_SIDE_EFFECTS__
export function NamedConstant<const Source extends object>(
  name: string,
  constants: Source,
): ConstantGroup<Source> {
  if (typeof name !== 'string') throw new TypeError(messages.badName(name));
  const entries = readEntries(name, constants);
  const statics = createStatics(name, entries);
  // Named by its key: redefining or deleting `name` would put the function in V8's dictionary
  // mode, where reading a constant takes ten times as long.
  const group = {
    [name]: (value: unknown) => {
      const record = statics.get(value);
      if (!record) throw new ValueError(messages.noValue(name, value));
      return record;
    },
  }[name] as object;
  const show = () => `<NamedConstant ${repr(name)}>`;
  const builtIn = {
    ...statics,
    [STATICS]: statics,
    [REPR]: show,
    [INSPECT]: statics.toObject,
    toString: show,
  };
  Object.setPrototypeOf(group, Object.freeze(Object.setPrototypeOf(builtIn, Function.prototype)));
  for (const entry of entries) {
    // A constant called `name` or `length` must not inherit that key's place in the order.
    Reflect.deleteProperty(group, entry.name);
    bind(group, name, entry);
  }
  return Object.freeze(group) as ConstantGroup<Source>;
}
