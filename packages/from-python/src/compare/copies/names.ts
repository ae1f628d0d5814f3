/** A name without its letter case and underscores, so that `IN_REVIEW` is `InReview`. */
export const folded = (name: string): string => name.toLowerCase().replace(/[_\s-]/g, '');

/**
 * What a name may be without a plural or `Enum`. Two names are alike if they share one of these:
 * `FILE_STATUSES` and `FileStatusEnum` both give `filestatus`.
 */
export function stemsOf(name: string): string[] {
  const whole = folded(name).replace(/(?<=.)enums?$|^enum(?=.)/, '');
  const singulars = [whole.replace(/s$/, ''), whole.replace(/es$/, ''), whole.replace(/ies$/, 'y')];
  return [...new Set([whole, ...singulars])].filter(Boolean);
}

/** The words of `FlowSort` or `FLOW_SORT`, in lower case. */
export const wordsOf = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map(folded);
