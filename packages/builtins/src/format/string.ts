import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { pad } from './layout.ts';
import type { Spec } from './spec.ts';

/** Cuts and pads a string, by code point. */
export function formatString(text: string, spec: Spec): string {
  const refused =
    (spec.sign && (spec.sign === ' ' ? 'Space' : 'Sign')) ||
    (spec.coerceZero && messages.ZERO_COERCION) ||
    (spec.alternate && messages.ALTERNATE_FORM) ||
    (spec.align === '=' && "'=' alignment");
  if (refused) throw new ValueError(messages.notForStrings(refused));
  const { precision } = spec;
  if (precision === undefined) return pad(text, spec);
  // A code point is at most two units, so the rest of a long string is never read.
  return pad([...text.slice(0, precision * 2)].slice(0, precision).join(''), spec);
}
