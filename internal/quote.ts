import { repr } from '@pyenum/builtins';
import { clip } from './clip.ts';

/** A value as an error message shows it. */
export function quote(value: unknown): string {
  return clip(repr(value));
}
