import type { Spec } from './spec.ts';

/** A number in the pieces that padding and grouping go between. */
export interface Numeral {
  readonly negative: boolean;
  /** Such as `0x`. */
  readonly prefix?: string;
  /** The digits before the point. */
  readonly whole: string;
  /** All that follows them. */
  readonly tail?: string;
}

/** Pads text to the width, counted in code points. `=` puts the padding after `lead`. */
export function pad(text: string, { fill, align, width }: Spec, lead = ''): string {
  let missing = width - lead.length;
  for (const _ of text) if (--missing <= 0) break;
  if (missing <= 0) return lead + text;
  if (align === '=') return lead + fill.repeat(missing) + text;
  const before = align === '<' ? 0 : align === '^' ? Math.floor(missing / 2) : missing;
  return fill.repeat(before) + lead + text + fill.repeat(missing - before);
}

/** Signs, groups and pads a number. */
export function layOut(numeral: Numeral, spec: Spec, groupSize = 3): string {
  const { negative, prefix = '', tail = '' } = numeral;
  const lead = (negative ? '-' : spec.sign.replace('-', '')) + prefix;
  let { whole } = numeral;
  if (whole && spec.grouping) {
    if (spec.fill === '0' && spec.align === '=') {
      // Leading zeros are grouped too, and never start with a separator.
      const room = spec.width - lead.length - tail.length;
      whole = whole.padStart(room - Math.floor((room - 1) / (groupSize + 1)), '0');
    }
    whole = group(whole, spec.grouping, groupSize, whole.length % groupSize || groupSize);
  }
  return pad(whole + tail, spec, lead);
}

/** Puts a separator after the `first` digits, and then after every `size`. */
export function group(digits: string, separator: string, size: number, first = size): string {
  let text = digits.slice(0, first);
  for (let start = first; start < digits.length; start += size) {
    text += separator + digits.slice(start, start + size);
  }
  return text;
}
