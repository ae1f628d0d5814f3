import type { Api, Loose } from '../../../api.ts';
import { own } from '../../../case.ts';

/** A kind whose `resolve` makes a nameless member for a number above 10, or one with a joined name. */
const open = ({ Enum, defineKind }: Api, asked: unknown[] = []) =>
  defineKind(class Open extends Enum {}, {
    hooks: ({ create }: Loose) => ({
      resolve(value: Loose, purpose: string) {
        asked.push(purpose);
        if (value === 'raw') return 0;
        if (value === 'bad' && purpose === 'error') throw new EvalError('better');
        if (value > 10)
          return Object.freeze(Object.assign(create(value), { name: value === 11 ? 'A|8' : null }));
        return undefined;
      },
    }),
  });

export const kindLookupCases = [
  own('the resolve hook comes after the members and before missing', (api, expect) => {
    const asked: unknown[] = [];
    const E = open(api, asked)('E', 'A', { missing: () => void asked.push('missing') });
    for (const [use, steps] of [
      [() => E(1), []],
      [() => E(20), ['get']],
      [() => E.get(5), ['get', 'missing']],
      [() => E.has(5), ['has']],
      [() => expect.throws(() => E(5), api.ValueError), ['get', 'missing', 'error']],
    ] as const) {
      use();
      expect.equal(asked.splice(0), steps);
    }
    expect.throws(() => E('bad'), EvalError, 'better');
  }),
  own('what resolve gives counts as a member only if it is one', (api, expect) => {
    const E = open(api)('E', 'A');
    expect.equal([E.get(20).value, E.has(20), E(20) instanceof E, E.size], [20, true, true, 1]);
    expect.equal([E('raw'), E.get('raw'), E.has('raw')], [0, 0, false]);
    expect.equal(E['~standard'].validate('raw'), {
      issues: [{ message: "'raw' is not a valid E" }],
    });
  }),
  own('a member without a name prints its value and takes no alias or arm', (api, expect) => {
    const { addAlias, globalEnum, repr } = api;
    const E = open(api)('E', 'A');
    expect.equal(
      [repr(E(20)), String(E(20)), E(20).match({ null: () => 'arm' }, () => 'fallback')],
      ['<E: 20>', 'E(20)', 'fallback'],
    );
    expect.throws(
      () => addAlias(E(20), 'X'),
      TypeError,
      'addAlias needs a named member, not <E: 20>',
    );
    globalEnum(E, { module: 'm' });
    expect.equal(
      [repr(E(20)), String(E(20)), repr(E(11)), String(E(11))],
      ['m.E(20)', 'E(20)', 'm.A|8', 'A|8'],
    );
  }),
  own(
    'the parse hook builds on the standard reading',
    ({ Enum, ValueError, defineKind }, expect) => {
      const parse = (text: string, find: Loose) =>
        text.includes('/')
          ? (find(text.split('/')[0]) ?? find(text.split('/')[1], true))
          : undefined;
      const E = defineKind(class Either extends Enum {}, { hooks: () => ({ parse }) })('E', 'A B');
      expect.equal(['a/b', 'x/b', 'b', 'x/y'].map(E.tryParse), [E.A, E.B, E.B, undefined]);
      expect.throws(
        () => E.parse('x/bb'),
        ValueError,
        "'bb' is not a valid E; the nearest name is 'B'",
      );
    },
  ),
  own(
    'the verify hook can stand in for a standard check',
    ({ CONTINUOUS, Enum, UNIQUE, ValueError, defineKind, verify }, expect) => {
      const hooks = () => ({ verify: (check: string) => check === 'CONTINUOUS' });
      const E = defineKind(class Gappy extends Enum {}, { hooks })('E', { A: 1, B: 5, C: 1 });
      expect.same(verify(E, CONTINUOUS), E);
      expect.throws(() => verify(E, CONTINUOUS, UNIQUE), ValueError, /^aliases found/);
    },
  ),
  own('the jsonSchema hook replaces the list of values', ({ Enum, defineKind }, expect) => {
    const E = defineKind(class Any extends Enum {}, {
      hooks: () => ({ jsonSchema: () => ({ minimum: 0 }) }),
    })('E', 'A');
    expect.equal(E['~standard'].jsonSchema.output({ target: 'draft-07' }), { minimum: 0 });
  }),
  own(
    'the statics of a kind join those of its parent and stay live',
    ({ Enum, defineKind, extendEnum, staticsOf }, expect) => {
      const Parent = defineKind(class Parent extends Enum {}, {
        hooks: ({ type }: Loose) => ({
          statics: {
            tag: 'parent',
            get last() {
              return [...type].at(-1);
            },
          },
        }),
      });
      const E = defineKind(class Child extends Parent {}, {
        hooks: () => ({ statics: { tag: 'child' } }),
      })('E', 'A');
      expect.equal([E.tag, E.last, Object.keys(E)], ['child', E.A, ['A']]);
      const tag = extendEnum(E, 'tag');
      expect.equal([E.tag, E.last, staticsOf(E).tag], [tag, tag, 'child']);
    },
  ),
];
