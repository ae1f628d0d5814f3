import { isPlainObject, type Unchecked } from '@pyenum/internal/objects';
import { badArgument, badOption, unknownOption } from '../messages.ts';

/** Checks the options of the function named `caller` against the type that each must have, or `'any'`. */
export function checkOptions(
  caller: string,
  options: unknown,
  types: Record<string, string>,
): void {
  if (!isPlainObject(options)) throw badArgument(caller, 'an object of options', options);
  for (const [key, value] of Object.entries(options as Unchecked)) {
    if (!Object.hasOwn(types, key)) throw unknownOption(caller, key, Object.keys(types));
    const fits = value === undefined || types[key] === 'any' || typeof value === types[key];
    if (!fits) throw badOption(caller, key, `a ${types[key]}`, value);
  }
}
