import { own, type Topic } from '../../case.ts';

export const definitionCases: Topic = [
  own(
    'a bare name is its lower case, a count or a bit',
    ({ strEnum, intEnum, intFlag }, expect) => {
      expect.equal(strEnum('Status', 'DRAFT IN_REVIEW'), {
        DRAFT: 'draft',
        IN_REVIEW: 'in_review',
      });
      expect.equal(intEnum('Step', 'ONE TWO'), { ONE: 1, TWO: 2 });
      expect.equal(intFlag('Perm', 'READ WRITE ADMIN'), { READ: 1, WRITE: 2, ADMIN: 4 });
    },
  ),

  own('a text is split at commas and white space, and a list is not', ({ intEnum }, expect) => {
    expect.equal(intEnum('Step', ' A,B ,\n\tC\r\n,,D\u00a0E '), { A: 1, B: 2, C: 3, D: 4, E: 5 });
    expect.equal(intEnum('Step', ['A B', 'C,']), { 'A B': 1, 'C,': 2 });
    for (const none of ['', ' , ', [], {}]) expect.equal(intEnum('Empty', none), {});
  }),

  own('names are counted from a start', ({ intEnum }, expect) => {
    expect.equal(intEnum('Step', 'A B', { start: 0 }), { A: 0, B: 1 });
    expect.equal(intEnum('Step', 'A B', { start: -1 }), { A: -1, B: 0 });
    expect.equal(intEnum('Step', 'A B', { start: 2n ** 64n }), { A: 2n ** 64n, B: 2n ** 64n + 1n });
    expect.equal(intEnum('Step', 'A', { start: undefined, labels: undefined }), { A: 1 });
  }),

  own('written values are kept, and a repeated one is an alias', (api, expect) => {
    const { intEnum, namesOf, strEnum } = api;
    const Priority = intEnum('Priority', { LOW: -0, HIGH: 2, TOP: 2, FAR: 3n }, { start: 7 });
    expect.equal(Priority, { LOW: 0, HIGH: 2, TOP: 2, FAR: 3n });
    expect.equal(namesOf(Priority), ['LOW', 'HIGH', 'FAR']);
    expect.equal(strEnum('Sign', { PLUS: 'O+', NONE: '' }), { PLUS: 'O+', NONE: '' });
    expect.equal(namesOf(strEnum('Word', 'YES Yes')), ['YES']);
  }),

  own('an enum is a frozen plain object of its members alone', (api, expect) => {
    for (const define of [api.strEnum, api.intEnum, api.intFlag]) {
      const Type = define('Type', 'A B', { labels: { A: 'First' } });
      expect.same(Object.getPrototypeOf(Type), Object.prototype);
      expect.true(Object.isFrozen(Type));
      expect.equal(Object.getOwnPropertyNames(Type), ['A', 'B']);
      expect.equal(Reflect.ownKeys({ ...Type }), ['A', 'B']);
    }
  }),

  own('an enum keeps nothing of its source', ({ intEnum, valuesOf }, expect) => {
    const source = { A: 1 };
    const Type = intEnum('Type', source);
    source.A = 2;
    expect.equal([Type.A, valuesOf(Type)], [1, [1]]);
  }),

  own('a name may be one that objects or functions have', (api, expect) => {
    const names = ['name', 'constructor', 'toString', 'prototype', 'length', '_x_'];
    const Type = api.intEnum('Type', names);
    expect.equal(api.namesOf(Type), names);
    expect.same(api.fromName(Type, 'constructor'), 2);
  }),

  own('a list keeps the order of names that are numbers', ({ namesOf, strEnum }, expect) => {
    expect.equal(namesOf(strEnum('Size', 'XL 42 40')), ['XL', '42', '40']);
  }),

  own('a native enum is a source, less its reverse mappings', (api, expect) => {
    const native = { 1: 'READ', 2: 'EDIT', READ: 1, WRITE: 2, EDIT: 2 };
    expect.equal(api.intEnum('Perm', native), { READ: 1, WRITE: 2, EDIT: 2 });
    expect.same(api.nameOf(api.intFlag('Perm', native), 3), 'READ|WRITE');
  }),

  own("a label is its member's, also if an alias has it", ({ intEnum, labelOf }, expect) => {
    const members = { HIGH: 2, TOP: 2 };
    expect.same(labelOf(intEnum('P', members, { labels: { TOP: 'Urgent' } }), 2), 'Urgent');
    expect.same(labelOf(intEnum('P', members, { labels: { HIGH: 'Now', TOP: 'Now' } }), 2), 'Now');
  }),
];
