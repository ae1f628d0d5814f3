import { isObject } from '@pyenum/internal/objects';
import { typeName } from '@pyenum/internal/type-name';
import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';

/** Stored text is read for ever: a change that older releases cannot read needs a new number. */
const VERSION = 1;

/** Puts the format's version around the JSON text of the data. */
export function seal(data: string): string {
  return `{"pyenum":${VERSION},"data":${data}}`;
}

/** Checks the format's version, and gives the data as JSON values, tags and all. */
export function unseal(text: unknown): unknown {
  if (typeof text !== 'string') throw new TypeError(messages.textNotString(typeName(text)));
  const envelope = parseJson(text.replace(/^\uFEFF/, ''));
  if (isObject(envelope)) {
    const version = envelope.pyenum as number;
    if (Number.isInteger(version) && version > VERSION) {
      throw new ValueError(messages.laterVersion(version));
    }
    if (version === VERSION && hasOnly(envelope, 'pyenum', 'data')) return envelope.data;
  }
  throw new ValueError(messages.NOT_CODEC_TEXT);
}

/** Whether an object has these keys and no other, which reading it would drop. */
export function hasOnly(node: object, ...keys: string[]): boolean {
  return Object.keys(node).length === keys.length && keys.every((key) => Object.hasOwn(node, key));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reason = text.includes('\0') ? messages.WRONG_ENCODING : (cause as Error).message;
    throw new ValueError(messages.notJson(reason), { cause });
  }
}
