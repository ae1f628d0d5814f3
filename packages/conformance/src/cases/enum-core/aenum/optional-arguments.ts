import type { Loose } from '../../../api.ts';
import type { Expect } from '../../../expect.ts';

/** Checks members that get their values from `nth`, and take a note and two optional marks. */
export function expectOptionalArguments(
  expect: Expect,
  Kind: Loose,
  nth: (count: number) => number,
): void {
  class Marked extends Kind {
    static toValue = function (this: Loose) {
      return nth(this.members.size);
    };
    constructor(doc: string, open: string | null = null, close = open) {
      super();
      Object.assign(this, { doc, open, close });
    }
  }
  const Quote = Marked.define(
    'Quote',
    { NONE: 'bare', STRAIGHT: ['typed', '"'], ANGLED: ['French', '«', '»'] },
    { order: 'NONE STRAIGHT ANGLED' },
  );
  expect.same(Quote.NONE.constructor, Quote);
  expect.equal(
    [Quote.NONE, Quote.STRAIGHT, Quote.ANGLED].map((m) => [m.value, m.doc, m.open, m.close]),
    [
      [0, 'bare', null, null],
      [1, 'typed', '"', '"'],
      [2, 'French', '«', '»'],
    ],
  );
}
