import type { NameOf } from './expressions.ts';

/** What printing one declaration needs from its file. */
export interface Writer {
  readonly nameOf: NameOf;
  /** Imports a name, and returns it. */
  use(name: string): string;
  /** Reserves a name for something that goes with an enum, such as `StatusValue`. */
  derive(name: string): string;
}
