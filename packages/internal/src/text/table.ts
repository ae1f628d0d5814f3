/** An enum, as far as an error about its text needs it. */
export interface Subject {
  readonly name: string;
  /** Python's `repr` of a text, a value or a member. */
  repr(value: unknown): string;
}

/** A member, a value that finds it, one of its names and how it prints. A further value has neither. */
export type Row<Member> = readonly [member: Member, value: unknown, name?: string, text?: string];

/** What text is read against. Value enums and object enums each make one. */
export interface Table<Member> extends Subject {
  /** Rows may be added at the end, and the indexes then take in only those. */
  readonly rows: Row<Member>[];
  /** A member's label, if it is text. */
  label(member: Member): unknown;
  /** The member for a number that no row has. It is given the text's `decimalText`, if there is one. */
  other?(decimal: string | undefined): Member | undefined;
  /** The indexes, each made on its first use. */
  exact?: Index<Member>;
  loose?: Index<Member>;
}

/** Members by a text that several of them may share. */
export type ByText<Member> = Map<string, Set<Member>>;

/** Four ways to look a text up, which hold the table's first `size` rows. */
export interface Index<Member> {
  readonly maps: [ByText<Member>, ByText<Member>, ByText<Member>, ByText<Member>];
  size: number;
  /** Some value or label has a plus sign before a number, so a hyphen there is a minus. */
  readonly signed?: boolean | undefined;
}
