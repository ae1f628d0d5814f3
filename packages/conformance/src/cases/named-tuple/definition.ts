import { own, type Topic } from '../../case.ts';

export const definitionCases: Topic = [
  own('fields come from a string or any iterable', ({ NamedTuple, field }, expect) => {
    for (const source of [
      'a b',
      ' a,\n\tb, ',
      ['a', ['b', field()]],
      new Set(['a', 'b']),
      new Map([
        ['a', field()],
        ['b', field()],
      ]),
    ]) {
      expect.equal(NamedTuple('T', source).fields, ['a', 'b']);
    }
  }),

  own('an object of fields is refused', ({ NamedTuple }, expect) => {
    const text = "T: expected names or [name, field()] pairs in order, such as 'x y', not ";
    expect.throws(() => NamedTuple('T', { x: 1 }), TypeError, `${text}{ x: 1 }`);
    expect.throws(() => NamedTuple('T'), TypeError, `${text}undefined`);
  }),

  own('a field is a name or a pair', ({ NamedTuple, field }, expect) => {
    expect.throws(
      () => NamedTuple('T', [['x', 0]]),
      TypeError,
      "T: expected a name or a [name, field()] pair, not ['x', 0]",
    );
    for (const item of [1, null, ['x'], [1, field()], ['x', field(), 1], ['x', { default: 1 }]]) {
      expect.throws(
        () => NamedTuple('T', [item], { rename: true }),
        TypeError,
        /^T: expected a name or/,
      );
    }
  }),

  own("a bad name gets CPython's text", ({ NamedTuple, ValueError }, expect) => {
    const invalid = 'Type names and field names must be valid identifiers: ';
    expect.throws(() => NamedTuple('a b', 'x'), ValueError, `${invalid}'a b'`);
    expect.throws(() => NamedTuple('', 'x', { rename: true }), ValueError, `${invalid}''`);
    expect.throws(() => NamedTuple('T', 'a$'), ValueError, `${invalid}'a$'`);
    expect.throws(() => NamedTuple('T', '_a 1b'), ValueError, `${invalid}'1b'`);
    expect.throws(
      () => NamedTuple('T', '__proto__'),
      ValueError,
      "Field names cannot start with an underscore: '__proto__'",
    );
    expect.throws(
      () => NamedTuple('T', 'a b a'),
      ValueError,
      "Encountered duplicate field name: 'a'",
    );
    expect.throws(
      () => NamedTuple(null, 'x'),
      TypeError,
      'Type names and field names must be strings: null',
    );
  }),

  own('keywords and any script make names', ({ NamedTuple }, expect) => {
    const Trip = NamedTuple('Größe', 'from to é 名前 a·b end_');
    expect.same(String(Trip(1, 2, 3, 4, 5, 6)), 'Größe(from=1, to=2, é=3, 名前=4, a·b=5, end_=6)');
  }),

  own('length and constructor are refused or renamed', ({ NamedTuple, ValueError }, expect) => {
    for (const name of ['length', 'constructor']) {
      expect.throws(
        () => NamedTuple('T', [name]),
        ValueError,
        `Field names cannot be 'length' or 'constructor', which an array needs: '${name}'`,
      );
    }
    const renamed = NamedTuple('T', 'length a constructor', { rename: true })(7, 8, 9);
    expect.equal([renamed._0, renamed.a, renamed._2, renamed.length], [7, 8, 9, 3]);
    expect.throws(() => NamedTuple('T', 'a a', { rename: false }), ValueError);
  }),

  own('a bad option of a type is refused', ({ NamedTuple, ValueError }, expect) => {
    const define = (options: unknown) => () => NamedTuple('T', 'a', options);
    expect.throws(
      define({ default: [1] }),
      TypeError,
      "T: unknown option 'default'; the options are defaults, rename, review, size",
    );
    expect.throws(define({ toString: 1 }), TypeError, /unknown option 'toString'/);
    expect.throws(define({ rename: 1 }), TypeError, 'T: expected rename to be a boolean, not 1');
    expect.throws(
      define({ review: 'no' }),
      TypeError,
      "T: expected review to be a function, not 'no'",
    );
    expect.throws(define({ size: 2 }), TypeError, 'T: expected size to be a string, not 2');
    expect.throws(
      define({ size: 'toString' }),
      ValueError,
      "T: expected size to be 'fixed', 'minimum' or 'variable', not 'toString'",
    );
    expect.throws(define([1]), TypeError, 'T: expected an object of options, not [1]');
    expect.equal(define({ size: undefined, rename: undefined, review: undefined })()(1), [1]);
  }),

  own('a bad option of a field is refused', ({ field, ValueError }, expect) => {
    expect.throws(() => field(0), TypeError, 'field: expected an object of options, not 0');
    expect.throws(
      () => field({ docs: '' }),
      TypeError,
      "field: unknown option 'docs'; the options are default, doc, index",
    );
    expect.throws(() => field({ doc: 1 }), TypeError, 'field: expected doc to be a string, not 1');
    expect.throws(
      () => field({ index: '1' }),
      TypeError,
      "field: expected index to be a number, not '1'",
    );
    for (const index of [-1, 0.5, Number.NaN, 65_535]) {
      expect.throws(
        () => field({ index }),
        ValueError,
        `field: expected index to be an integer from 0 to 65,534, not ${index}`,
      );
    }
  }),

  own('a definition neither changes nor follows its arguments', ({ NamedTuple, field }, expect) => {
    const options = { default: 1 };
    const shared = field(options);
    options.default = 2;
    const names = ['a', 'a', ['b', shared]];
    expect.equal(NamedTuple('T', names, { rename: true, defaults: [3] }).defaults, { b: 3 });
    expect.equal(names, ['a', 'a', ['b', shared]]);
    expect.equal(NamedTuple('U', [['b', shared]]).defaults, { b: 1 });
  }),

  own('a type is a class whose description is fixed', ({ NamedTuple, repr }, expect) => {
    const Point = NamedTuple('Point', 'x y', { defaults: [0] });
    expect.same(repr(Point), "<class 'Point'>");
    expect.same(NamedTuple.name, 'NamedTuple');
    for (const key of ['fields', 'defaults', 'docs']) {
      expect.true(Object.isFrozen(Point[key]), key);
      expect.false(Reflect.set(Point, key, []), key);
    }
  }),
];
