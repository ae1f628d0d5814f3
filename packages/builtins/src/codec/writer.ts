import type { Place } from './place.ts';
import type { Registry } from './registry.ts';

/** One call of `stringify`, as the parts that write each kind of value see it. */
export interface Writer {
  readonly registry: Registry;
  readonly byName: boolean;
  /** Refuses a value that would not come back as it is. */
  refuse(place: Place, reason: string): never;
}

/**
 * The JSON text of a tag, whose fields are JSON text already. Text is built piece by piece since a
 * map is three levels of JSON, and `JSON.stringify` may run out of stack within the nesting limit.
 */
export function tag(kind: string, fields: Record<string, string> = {}): string {
  let text = `{"$":"${kind}"`;
  for (const [key, field] of Object.entries(fields)) text += `,"${key}":${field}`;
  return `${text}}`;
}
