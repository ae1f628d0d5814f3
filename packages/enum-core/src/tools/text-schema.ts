import { simplify } from '@pyenum/internal/hash';
import { decimalText } from '@pyenum/internal/numerals';
import { isArrayOrSet } from '@pyenum/internal/objects';
import { MAX_TEXT } from '@pyenum/internal/text-limit';
import { isMember } from '../member/guards.ts';
import { notValid } from '../messages.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { EnumSchema } from '../types/schema.ts';
import { negativeBits, repeatedField } from './messages.ts';
import { standardSchema } from './schema-from-reader.ts';
import { parseAs, parseEach } from './views/read-text.ts';
import { builtIns, isFlag, schemaOf, scopeOf } from './views/scope.ts';

/**
 * What {@link textSchema} gives.
 *
 * @example
 * const schema: TextSchema<Priority> = textSchema(Priority);
 */
export interface TextSchema<Output> {
  /** The Standard Schema: text goes in, and a member comes out. */
  readonly '~standard': EnumSchema<Output, string | readonly string[]>;
}

const itemsOf = (input: unknown): unknown[] => (isArrayOrSet(input) ? [...input] : [input]);

function isNegative(item: unknown): boolean {
  if (typeof item === 'string') return item.length <= MAX_TEXT && decimalText(item)?.[0] === '-';
  const value = simplify(item);
  return (typeof value === 'number' || typeof value === 'bigint') && value < 0;
}

/**
 * A Standard Schema that reads as `parse` does, for queries, forms, settings and CSV. It also takes
 * the list that a repeated field gives: a flag combines the items, and an enum needs exactly one.
 *
 * @example
 * textSchema(Priority)['~standard'].validate('2'); // { value: Priority.HIGH }
 * textSchema(Perm)['~standard'].validate(form.getAll('perm'));
 */
export function textSchema<Type extends AnyEnum>(type: Type): TextSchema<Type['prototype']> {
  const { registry } = scopeOf(type, 'textSchema');
  const combines = isFlag(registry);

  const parse = (input: unknown): unknown => {
    // As a flag, `-1` would be every permission.
    if (combines && itemsOf(input).some(isNegative)) throw negativeBits(registry.name, input);
    const isField = Array.isArray(input) && input.every((item) => typeof item === 'string');
    if (isField && combines) return parseEach(input, (item) => parseAs(type, item));
    // A list of texts can be a member's value too.
    if (!isField || builtIns(registry.type).has(input)) return parseAs(type, input);
    if (input.length !== 1) throw repeatedField(registry.name, input);
    return parseAs(type, input[0]);
  };
  const read = (input: unknown): unknown => {
    const found = parse(input);
    // A flag may eject a plain integer.
    if (!isMember(found)) throw notValid(registry.name, input);
    return found;
  };
  const schema = standardSchema(read, (side, options) => {
    const output = schemaOf(type).jsonSchema.output(options);
    if (side === 'output') return output;
    const count = combines ? {} : { minItems: 1, maxItems: 1 };
    return { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' }, ...count }] };
  });
  return { '~standard': schema } as TextSchema<Type['prototype']>;
}
