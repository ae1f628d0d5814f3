import { notApplicable, port, type Topic } from '../../case.ts';

const id = (method: string) => `test_collections.TestNamedTuple.${method}`;
const KEYWORDS = 'a keyword is a valid name, since JavaScript allows any word after a dot';

export const cpythonFactoryCases: Topic = [
  port(
    id('test_factory'),
    { omits: '__slots__, __module__ and __getitem__, which JavaScript lacks', differs: KEYWORDS },
    ({ NamedTuple, ValueError, repr }, expect) => {
      const Point = NamedTuple('Point', 'x y');
      expect.same(Point.name, 'Point');
      expect.equal(Point.fields, ['x', 'y']);
      for (const name of ['abc%', '9abc']) expect.throws(() => NamedTuple(name, 'a b'), ValueError);
      for (const fields of ['a g%hi', '8a 9b', '_a b', 'a a b']) {
        expect.throws(() => NamedTuple('T', fields), ValueError);
      }
      expect.same(NamedTuple('class', 'a b').name, 'class');
      expect.equal(NamedTuple('T', 'a class').fields, ['a', 'class']);
      expect.equal(NamedTuple('Point0', 'x1 y2').fields, ['x1', 'y2']);
      expect.same(NamedTuple('_', 'a b c').name, '_');
      expect.same(repr(NamedTuple('T', 'one two').fields), "['one', 'two']");
      expect.same(repr(NamedTuple('T', ['one', 'two']).fields), "['one', 'two']");
      expect.throws(() => Point.make([11]), TypeError);
      expect.throws(() => Point.make([11, 22, 33]), TypeError);
    },
  ),

  port(
    id('test_defaults'),
    { omits: '__new__.__defaults__: a function does not show its defaults' },
    ({ NamedTuple }, expect) => {
      const define = (defaults: unknown) => NamedTuple('Point', 'x y', { defaults });
      for (const Both of [
        define(Object.freeze([10, 20])),
        define([10, 20]),
        define([10, 20].values()),
      ]) {
        expect.equal(Both.defaults, { x: 10, y: 20 });
        expect.equal(
          [Both(1, 2), Both(1), Both()],
          [
            [1, 2],
            [1, 20],
            [10, 20],
          ],
        );
      }
      const Last = define([20]);
      expect.equal(Last.defaults, { y: 20 });
      expect.equal(
        [Last(1, 2), Last(1)],
        [
          [1, 2],
          [1, 20],
        ],
      );
      for (const Neither of [define([]), define(null)]) {
        expect.equal(Neither.defaults, {});
        expect.equal(Neither(1, 2), [1, 2]);
        for (const items of [[], [1], [1, 2, 3]]) expect.throws(() => Neither(...items), TypeError);
      }
      expect.throws(
        () => define([10, 20, 30]),
        TypeError,
        'Got more default values than field names',
      );
      expect.throws(() => define(10), TypeError, 'Point: expected an iterable, not 10');
      expect.throws(() => define(false), TypeError);
    },
  ),

  notApplicable(id('test_factory_doc_attr'), 'a JavaScript class has no docstring at run time'),

  port(
    id('test_field_doc'),
    { differs: 'a description is given with field() and then fixed; no text is generated' },
    ({ NamedTuple, field }, expect) => {
      const Point = NamedTuple('Point', [['x', field({ doc: 'Across' })], 'y']);
      const Vector = NamedTuple('Vector', [['x', field({ doc: 'Along' })], 'y']);
      expect.equal(Point.docs, { x: 'Across' });
      expect.equal(Vector.docs, { x: 'Along' });
      expect.equal(NamedTuple('Bare', 'x y').docs, {});
      expect.false(Reflect.set(Point.docs, 'x', 'Other'));
    },
  ),

  notApplicable(id('test_field_doc_reuse'), 'a JavaScript string has no identity to share'),
  notApplicable(
    id('test_field_repr'),
    "it prints CPython's private _tuplegetter; a getter is not an object with a repr",
  ),

  port(id('test_name_fixer'), { differs: KEYWORDS }, ({ NamedTuple }, expect) => {
    const renamed = (...names: string[]) => NamedTuple('T', names, { rename: true }).fields;
    expect.equal(renamed('a', 'g%hi'), ['a', '_1']);
    expect.equal(renamed('a', 'class'), ['a', 'class']);
    expect.equal(renamed('8a', '9b'), ['_0', '_1']);
    expect.equal(renamed('a', '_b'), ['a', '_1']);
    expect.equal(renamed('a', 'b', 'b', 'c'), ['a', 'b', '_2', 'c']);
    expect.equal(renamed('a', '', 'x'), ['a', '_1', 'x']);
  }),

  notApplicable(id('test_module_parameter'), 'a JavaScript class does not record its module'),

  port(id('test_keyword_only_arguments'), { differs: KEYWORDS }, ({ NamedTuple }, expect) => {
    expect.throws(
      () => NamedTuple('T', ['x', 'y'], true),
      TypeError,
      'T: expected an object of options, not true',
    );
    expect.equal(NamedTuple('T', ['abc', 'def'], { rename: true }).fields, ['abc', 'def']);
    expect.throws(() => NamedTuple('T', ['abc', 'def'], false, true), TypeError);
  }),

  notApplicable(
    id('test_new_builtins_issue_43102'),
    'a JavaScript function does not expose its globals',
  ),
  notApplicable(id('test_match_args'), 'JavaScript has no class patterns, so no __match_args__'),
  notApplicable(
    id('test_non_generic_subscript'),
    'type arguments are erased, so no generic alias exists at run time',
  ),
];
