import { ValueError } from '@pyenum/builtins';
import { toList } from './checks.ts';
import { MAX_FIELDS } from './field.ts';
import * as messages from './messages.ts';
import type { TupleSize } from './size.ts';
import type { Entry } from './source.ts';

/** The options that outlive the reading of the fields. */
export interface LayoutOptions {
  defaults?: unknown;
  size?: TupleSize;
  review?(items: unknown[]): void;
}

/** Where the fields of a tuple type sit, and what it accepts. */
export interface Layout extends Omit<LayoutOptions, 'defaults'> {
  /** The field at each position. A gap is a hole. */
  readonly positions: (Entry | undefined)[];
  /** The fields in order, without aliases. */
  readonly fields: Entry[];
  /** The position of each field and alias. It is faster than a `Map` (benchmark ``tuple `replace` ``). */
  readonly indexes: Readonly<Record<string, number>>;
  readonly hasAliases: boolean;
}

/** Puts each entry at its index. The first there is the field, and any other is an alias. */
export function createLayout(type: string, entries: Entry[], options: LayoutOptions): Layout {
  const positions: Entry[] = [];
  const indexes: Record<string, number> = Object.setPrototypeOf({}, null);
  for (const entry of entries) {
    const { name, index } = entry;
    if (name in indexes) throw new ValueError(messages.duplicate(name));
    if (positions[index] && 'default' in entry) {
      throw new TypeError(messages.aliasDefault(type, name));
    }
    indexes[name] = index;
    positions[index] ??= entry;
  }
  if (Math.max(positions.length, entries.length) > MAX_FIELDS) {
    throw new ValueError(messages.tooManyFields(type));
  }
  const fields = Object.values(positions);
  const defaults = toList(type, options.defaults ?? []);
  if (defaults.length > fields.length) throw new TypeError(messages.TOO_MANY_DEFAULTS);
  fields.slice(fields.length - defaults.length).forEach((field, index) => {
    field.default = defaults[index];
  });
  const { size = 'fixed', review } = options;
  return { positions, fields, indexes, hasAliases: entries.length > fields.length, size, review };
}
