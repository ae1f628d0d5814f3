import { ValueError } from '@pyenum/builtins';
import { type ConstantMarker, markerOf } from '@pyenum/internal/markers';
import { isSunder } from '@pyenum/internal/names';
import { isRecord } from '@pyenum/internal/objects';
import * as messages from './messages.ts';

const MAX_CONSTANTS = 1_000_000;

/** An entry of a definition, with its marker taken off. */
export interface Entry {
  name: string;
  value: unknown;
  doc: string | undefined;
  skipped: boolean;
}

/** Reads and checks a whole definition, so that a fault is found before anything changes. */
export function readEntries(owner: string, source: unknown): Entry[] {
  if (!isRecord(source)) throw new TypeError(messages.badSource(owner, source));
  let count = 0;
  return Object.keys(source).map((name) => {
    if (isSunder(name)) throw new ValueError(messages.sunder(name));
    if (name === '__proto__') throw new ValueError(messages.PROTO);
    const given = source[name];
    const marker = markerOf(given);
    const skipped = marker === 'nonmember';
    if (marker && marker !== 'constant' && !skipped) {
      throw new TypeError(messages.badMarker(owner, name, marker));
    }
    if (!skipped && ++count > MAX_CONSTANTS) throw new ValueError(messages.tooMany(owner));
    const { value, doc } = (marker ? given : { value: given }) as ConstantMarker;
    if (doc !== undefined && typeof doc !== 'string') {
      throw new TypeError(messages.badDoc(owner, name, doc));
    }
    return { name, value, doc, skipped };
  });
}
