import { own, type Topic } from '../../../case.ts';

export const rendererCases: Topic = [
  own("a member is not one of Jest's matchers", ({ StrEnum }, expect) => {
    const { A } = StrEnum('Matcher', { A: 'ArrayContaining' });
    const keys = ['$$typeof', 'asymmetricMatch', 'toAsymmetricMatcher'];
    expect.equal(
      keys.filter((key) => key in A),
      [],
    );
  }),

  {
    ...own('a flag is a lazy node of React that gives its text', ({ Flag }, expect) => {
      const Perm = Flag('Perm', 'R W X');
      for (const flag of [Perm.R, Perm(3), Perm.none]) {
        const { $$typeof, _init, _payload } = flag;
        expect.same($$typeof, Symbol.for('react.lazy'));
        expect.same(_init(_payload), String(flag));
      }
    }),
    package: 'enum-flags',
  },
];
