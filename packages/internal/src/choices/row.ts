import { titleOf } from './title-case.ts';

/**
 * A member, as forms and schemas see it in either form of enum. One without a name is a value that
 * the enum does not know, or bits of a flag that have no member.
 */
export interface Row {
  readonly name?: string | undefined;
  /** The name with its words set apart, where its title is not made from the name as it is. */
  readonly words?: string;
  readonly value: unknown;
  readonly label?: string | undefined;
}

/** What people are shown for a row: its label, else its name in title case, else its value. */
export function labelFor({ name, words = name, value, label }: Row): string {
  return label ?? (words ? titleOf(words) : String(value));
}

/** What people are shown for a value that is one row, or as a flag any number of them. */
export function labelForAll(parts: readonly Row[]): string {
  return parts.length ? parts.map(labelFor).join(', ') : 'None';
}
