/** `IN_REVIEW` as `In Review`, by Python's `str.title`, as Django labels a choice. */
export function titleOf(name: string): string {
  return name.replaceAll('_', ' ').replace(/(\p{Cased})(\p{Cased}*)/gu, (_word, first, rest) => {
    const word = first.toUpperCase() + rest;
    // The capital of `ß` is two letters, and only the first stays one.
    const [capital] = word;
    return capital + word.toLowerCase().slice(capital.toLowerCase().length);
  });
}

/** `InReview` as `In Review`. Value enums stand in for native ones, whose names are mostly written so. */
export function wordsOf(name: string): string {
  return name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
}
