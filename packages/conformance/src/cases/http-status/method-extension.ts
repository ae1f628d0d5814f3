import { own } from '../../case.ts';

export const methodExtensionCases = [
  own('an added method is a full member', ({ HTTPMethod, extendEnum, mergeEnums }, expect) => {
    const App = mergeEnums('App', HTTPMethod);
    const added = extendEnum(App, 'SEARCH', 'M-SEARCH', 'Finds devices');
    expect.equal([App('M-SEARCH'), App.parse('m search'), [...App].at(-1)], [added, added, added]);
    expect.equal(
      [added.description, added.isSafe, added.isIdempotent],
      ['Finds devices', false, false],
    );
    expect.equal([App.GET.isSafe, App.PUT.isIdempotent], [true, true]);
    expect.false(HTTPMethod.has('M-SEARCH'));
  }),
  own('a safe method is idempotent', ({ HTTPMethod, ValueError, mergeEnums }, expect) => {
    const traitsOf = (traits: object): boolean[] => {
      const { X } = mergeEnums('App', HTTPMethod, { X: ['X', 'Does it', traits] });
      return [X.isSafe, X.isIdempotent];
    };
    expect.equal(traitsOf({ isSafe: true }), [true, true]);
    expect.equal(traitsOf({ isSafe: true, isIdempotent: true }), [true, true]);
    expect.equal(traitsOf({ isSafe: undefined, isIdempotent: true }), [false, true]);
    expect.equal(traitsOf({ isSafe: false, isIdempotent: false }), [false, false]);
    const message = 'App.X is safe, so it must be idempotent too';
    expect.throws(() => traitsOf({ isSafe: true, isIdempotent: false }), ValueError, message);
  }),
  own('a method must fit in a request line', (api, expect) => {
    const { HTTPMethod, ValueError, extendEnum, mergeEnums, repr } = api;
    const App = mergeEnums('App', HTTPMethod);
    for (const value of ['', 'A B', ' A', 'A\n', 'A/B', 'A,B', '\u00c9']) {
      const message = `App.X needs a value of letters, digits and !#$%&'*+-.^_\`|~, not ${repr(value)}`;
      expect.throws(() => extendEnum(App, 'X', value, 'Does it'), ValueError, message);
    }
    expect.throws(() => extendEnum(App, 'X', 5, 'Does it'), TypeError);
    const odd = "aZ09!#$%&'*+-.^_`|~";
    expect.same(extendEnum(App, 'X', odd, 'Does it').value, odd);
  }),
  own('a method needs a description and only known traits', (api, expect) => {
    const { HTTPMethod, extendEnum, mergeEnums, repr } = api;
    const App = mergeEnums('App', HTTPMethod);
    const traits = [null, true, [], { safe: true }, { isSafe: 1 }, { isSafe: true, cached: true }];
    for (const args of [
      ['X'],
      ['X', 5],
      ['X', 'A', {}, 1],
      ...traits.map((bad) => ['X', 'A', bad]),
    ]) {
      const message = `App.X needs [value, description, { isSafe?, isIdempotent? }?], not ${repr(args)}`;
      expect.throws(() => extendEnum(App, 'X', ...args), TypeError, message);
    }
    expect.equal(App.names, HTTPMethod.names);
  }),
  own('a method in use makes an alias, unless its traits differ', (api, expect) => {
    const { HTTPMethod, ValueError, extendEnum, mergeEnums } = api;
    const App = mergeEnums('App', HTTPMethod);
    expect.same(extendEnum(App, 'READ', 'GET', 'Reads'), App.GET);
    expect.same(extendEnum(App, 'FETCH', 'GET', 'Reads', { isSafe: true }), App.GET);
    for (const trait of ['isSafe', 'isIdempotent']) {
      const message = `App.X has the value of <App.POST>; use another, or the same ${trait} for an alias`;
      expect.throws(
        () => extendEnum(App, 'X', 'POST', 'Sends', { [trait]: true }),
        ValueError,
        message,
      );
    }
  }),
];
