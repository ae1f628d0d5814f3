import { isPlainObject } from '@pyenum/internal/objects';
import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { seal, unseal } from './envelope.ts';
import { show } from './place.ts';
import { readData } from './read.ts';
import { createRegistry } from './registry.ts';
import { writeData } from './write.ts';

/**
 * What {@link createCodec} returns. Both functions work apart from the object.
 *
 * @example
 * const { stringify, parse }: Codec = createCodec({ Color });
 */
export interface Codec {
  /** Writes data as JSON text. What would not come back as it is, is refused with its path. */
  readonly stringify: (data: unknown) => string;
  /** Reads what `stringify` wrote, by value or by name. Other text is a `ValueError`. */
  readonly parse: (text: string) => unknown;
}

/**
 * The options of {@link createCodec}.
 *
 * @example
 * const options: CodecOptions = { by: 'name' };
 */
export interface CodecOptions {
  /** Store members by `'value'` (the default), to survive a rename, or by `'name'`, a renumbering. */
  readonly by?: 'value' | 'name' | undefined;
}

/**
 * The counterpart of Python's pickle: JSON text in which members, flag combinations and named
 * tuples come back as themselves, at any depth. The text names each type by its key in `types`.
 *
 * @example
 * const codec = createCodec({ Color, Point }, { by: 'name' });
 * codec.parse(codec.stringify([Color.RED, Point(1, 2)])); // [Color.RED, Point(1, 2)]
 */
export function createCodec(
  types: Readonly<
    Record<string, ((...args: never) => unknown) | (abstract new (...args: never) => unknown)>
  >,
  options: CodecOptions = {},
): Codec {
  const registry = createRegistry(types);
  const byName = readOptions(options) === 'name';
  return {
    stringify: (data) => seal(writeData(data, registry, byName)),
    parse: (text) => readData(unseal(text), registry),
  };
}

function readOptions(options: unknown): 'value' | 'name' {
  if (!isPlainObject(options)) throw new TypeError(messages.optionsNotObject(show(options)));
  const { by = 'value', ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new TypeError(messages.unknownOption(show(unknown)));
  if (by !== 'value' && by !== 'name') throw new ValueError(messages.unknownBy(show(by)));
  return by;
}
