import { fieldSchema } from '@pyenum/internal/schema/text-schema';
import type { TextSchema } from '@pyenum/internal/schema/types';
import { isMember } from '../member/guards.ts';
import { notValid } from '../messages.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import { invalidField } from './messages.ts';
import { parseEach, parserOf } from './views/read-text.ts';
import { builtIns, rulesOf, schemaOf, scopeOf } from './views/scope.ts';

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
  const { name } = registry;
  const rules = rulesOf({ registry });
  const parse = (input: unknown): unknown => parserOf(type).call(type, input);
  const checked =
    <Input>(read: (input: Input) => unknown) =>
    (input: Input): unknown => {
      const found = read(input);
      // A flag may eject a plain integer.
      if (!isMember(found)) throw notValid(name, input);
      return found;
    };
  return fieldSchema({
    parse: checked(parse),
    combine: rules && checked((items: string[]) => parseEach(type, rules, items, parse)),
    isValue: (items) => builtIns(registry.type).has(items),
    refuse: (input, reason) => invalidField(name, input, reason),
    output: (options) => schemaOf(type).jsonSchema.output(options),
  });
}
