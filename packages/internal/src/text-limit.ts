/** The most characters that are read as a name, a value or a phrase. */
export const MAX_TEXT = 1_000_000;
