import { tableOf } from '../table/table-of.ts';
import type { EnumLike, NameOf, NonEmpty, ValueOf } from '../types/value-of.ts';

/**
 * The values in order, each once, as a new array. Those of a flag are its single bits.
 *
 * @example
 * valuesOf(Status); // ['draft', 'in_review']
 */
export function valuesOf<Type extends EnumLike>(type: Type): NonEmpty<ValueOf<Type>> {
  return [...tableOf(type).names.keys()] as NonEmpty<ValueOf<Type>>;
}

/**
 * The names in order, without aliases, as a new array. Those of a flag are its single bits.
 *
 * @example
 * namesOf(Status); // ['DRAFT', 'IN_REVIEW']
 */
export function namesOf<Type extends EnumLike>(type: Type): NonEmpty<NameOf<Type>> {
  return [...tableOf(type).names.values()] as NonEmpty<NameOf<Type>>;
}
