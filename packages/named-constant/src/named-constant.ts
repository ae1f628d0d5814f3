import { repr, ValueError } from '@pyenum/builtins';
import { INSPECT, REPR, STATICS } from '../../../internal/brands.ts';
import { bind } from './bind.ts';
import * as messages from './messages.ts';
import { readEntries } from './source.ts';
import { createStatics } from './statics.ts';
import type { ConstantGroup } from './types.ts';

/**
 * Defines a group of plain values that cannot be rebound. Call the group with a value to find its
 * name and description.
 *
 * @example
 * const Db = NamedConstant('Db', { HOST: 'localhost', PORT: constant(5432, 'TCP port') });
 * Db.PORT; // 5432
 * Db(5432); // { name: 'PORT', value: 5432, doc: 'TCP port' }
 */
export function NamedConstant<const Source extends object>(
  name: string,
  constants: Source,
): ConstantGroup<Source> {
  if (typeof name !== 'string') throw new TypeError(messages.badName(name));
  const entries = readEntries(name, constants);
  const statics = createStatics(name, entries);
  const group = (value: unknown) => {
    const record = statics.get(value);
    if (!record) throw new ValueError(messages.noValue(name, value));
    return record;
  };
  const show = () => `<NamedConstant ${repr(name)}>`;
  const builtIn = {
    ...statics,
    [STATICS]: statics,
    [REPR]: show,
    [INSPECT]: statics.toObject,
    toString: show,
  };
  // The statics are inherited, so a constant hides one without taking its place in the key order.
  Object.setPrototypeOf(group, Object.freeze(Object.setPrototypeOf(builtIn, Function.prototype)));
  Reflect.deleteProperty(group, 'name');
  Reflect.deleteProperty(group, 'length');
  for (const entry of entries) bind(group, name, entry);
  return Object.freeze(group) as ConstantGroup<Source>;
}

/**
 * A shorter name for {@link NamedConstant}.
 *
 * @example
 * const Limits = Constant('Limits', { RETRIES: 3 });
 */
export const Constant: typeof NamedConstant = NamedConstant;
