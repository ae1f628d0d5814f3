/** One piece of work, done by pyenum and by a peer. Each function does a batch of it. */
export interface Pair {
  readonly work: string;
  readonly peer: string;
  /** The highest ratio of our time to the peer's that is aimed for. */
  readonly target?: number;
  readonly ours: () => unknown;
  readonly theirs: () => unknown;
  /** How many operations one call does, if not a batch. */
  readonly count?: number;
}
