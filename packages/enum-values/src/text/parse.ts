import { ValueError } from '@pyenum/builtins';
import { nearest } from '@pyenum/internal/text/nearest-name';
import { explain, Refusal } from '@pyenum/internal/text/refusal';
import { quote } from '../messages.ts';
import { tableOf } from '../table/table-of.ts';
import type { EnumLike, ValueOf } from '../types/value-of.ts';
import { read } from './read.ts';
import { textTable } from './text-table.ts';

/**
 * The value for a text that a person or a program wrote: a value, a name or a label, however it is
 * spelt. A flag also reads several, joined or in a list. Text that finds no member, or could be
 * two, is a `ValueError`.
 *
 * @example
 * parse(Status, 'In review'); // 'in_review'
 * parse(Perm, 'read, admin'); // 5
 */
export function parse<Type extends EnumLike>(type: Type, text: unknown): ValueOf<Type> {
  const table = tableOf(type, text);
  const reading = read(table, text);
  if (!(reading instanceof Refusal)) return reading.value as ValueOf<Type>;
  const { text: part, cause } = reading;
  const hint = !cause && typeof part === 'string' && nearest(part, table.members.keys());
  const message = explain(textTable(table), reading);
  throw new ValueError(hint ? `${message}; the nearest name is ${quote(hint)}` : message);
}

/**
 * As {@link parse}, with `undefined` in place of its `ValueError`.
 *
 * @example
 * tryParse(Status, query.get('status')) ?? Status.DRAFT;
 */
export function tryParse<Type extends EnumLike>(
  type: Type,
  text: unknown,
): ValueOf<Type> | undefined {
  const reading = read(tableOf(type, text), text);
  return reading instanceof Refusal ? undefined : (reading.value as ValueOf<Type>);
}
