/**
 * How many items a tuple takes: one for each field (`fixed`), at least that many (`minimum`), or
 * any number (`variable`).
 *
 * @example
 * const Command = NamedTuple('Command', 'program', { size: TupleSize.minimum });
 * Command('git', 'log', '-1').length; // 3
 */
export const TupleSize = /* @__PURE__ */ Object.freeze({
  fixed: 'fixed',
  minimum: 'minimum',
  variable: 'variable',
});

/** One of the three sizes. */
export type TupleSize = keyof typeof TupleSize;
