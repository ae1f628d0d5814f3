import { clip } from '@pyenum/internal/clip';
import { MAX_DEPTH } from '@pyenum/internal/nesting';
import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { repr } from '../repr.ts';

/** Where a value is in the data. The path is spelt out only when an error needs it. */
export interface Place {
  readonly verb: 'read' | 'write' | 'convert';
  readonly depth: number;
  readonly parent?: Place;
  readonly key?: string | number;
  /** What leads to the key, such as `.keys()` in a map. */
  readonly via?: string;
}

/** The place of an item or a property of the value at `parent`. */
export function inside(parent: Place, key: string | number, via = ''): Place {
  return { verb: parent.verb, depth: parent.depth + 1, parent, key, via };
}

/** A message that gives the path, such as `data.users[0].role`, and what is wrong there. */
export function explain(place: Place, reason: string): string {
  let path = '';
  for (let step = place; step.parent; step = step.parent) {
    const { key, via } = step;
    path = via + (/^[a-z_$][\w$]*$/i.test(`${key}`) ? `.${key}` : `[${repr(key)}]`) + path;
  }
  return messages.cannot(place.verb, `data${path}`, reason);
}

/**
 * Refuses a container past the nesting limit. A member holds its value, yet may stand wherever a
 * number may, so it gets one `spare` level.
 */
export function checkDepth(place: Place, spare = 0): void {
  if (place.depth >= MAX_DEPTH + spare) throw new ValueError(explain(place, messages.TOO_DEEP));
}

/** A value as an error message shows it. */
export function show(value: unknown): string {
  return clip(repr(value));
}
