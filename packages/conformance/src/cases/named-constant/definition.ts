import { own, type Topic } from '../../case.ts';
import { keysOfFunction } from '../function-keys.ts';

export const definitionCases: Topic = [
  own('any value is a constant', ({ NamedConstant }, expect) => {
    const values = {
      ON: true,
      NOTHING: null,
      UNSET: undefined,
      ZERO: 0,
      CALL: () => 1,
      LIST: [1],
      LIKE: { value: 1 },
    };
    const K = NamedConstant('K', values);
    for (const [name, value] of Object.entries(values)) {
      expect.same(K[name], value, name);
      expect.equal(K(value), { name, value, doc: undefined }, name);
    }
    expect.false(Object.isFrozen(values) || Object.isFrozen(values.LIST));
  }),

  own('a skipped entry is a property and no constant', ({ NamedConstant, skip }, expect) => {
    const K = NamedConstant('K', { A: 1, unit: skip('cm') });
    expect.same(K.unit, 'cm');
    expect.equal([K.size, K.names, K.has('cm'), { ...K }], [1, ['A'], false, { A: 1 }]);
    expect.false(Reflect.set(K, 'unit', 'mm'));
  }),

  own('nothing can be rebound, deleted or added', ({ NamedConstant, AttributeError }, expect) => {
    const K = NamedConstant('K', { A: 1 });
    expect.throws(() => Reflect.set(K, 'A', 1), AttributeError, 'cannot rebind constant <K.A>');
    expect.false(Reflect.deleteProperty(K, 'A'));
    expect.false(Reflect.defineProperty(K, 'A', { value: 2 }));
    expect.false(Reflect.set(K, 'B', 2));
    expect.false(Reflect.set(K, 'size', 2));
    for (const part of [K(1), K.names, K.values, Object.getPrototypeOf(K)])
      expect.true(Object.isFrozen(part));
    expect.same(K.members.set, undefined);
    K.toObject().A = 2;
    expect.equal(K.toObject(), { A: 1 });
  }),

  own('a constant may hide any static', ({ NamedConstant, ValueError, repr }, expect) => {
    const names =
      'first size length name members names values get has fromName toObject repr toString constructor prototype call'.split(
        ' ',
      );
    const values = Object.fromEntries(names.map((name, index) => [name, index]));
    const K = NamedConstant('K', values);
    expect.equal(
      Object.entries(K),
      keysOfFunction(names).map((name) => [name, values[name]]),
    );
    expect.equal(
      [...K].map((record) => record.name),
      names,
    );
    expect.same(K(3).name, 'name');
    expect.same(repr(K), "<NamedConstant 'K'>");
    expect.throws(() => K(-1), ValueError, "-1 does not exist in 'K'");
  }),

  own('a reserved name is refused', ({ NamedConstant, ValueError }, expect) => {
    expect.throws(
      () => NamedConstant('K', { _a_: 1 }),
      ValueError,
      "_sunder_ names, such as '_a_', are reserved for future NamedConstant use",
    );
    expect.throws(
      () => NamedConstant('K', JSON.parse('{"__proto__":1}')),
      ValueError,
      /^'__proto__' is reserved/,
    );
    expect.equal(NamedConstant('K', { _a: 1, __b__: 2, 'c d': 3 }).names, ['_a', '__b__', 'c d']);
  }),

  own('a group needs a name and an object', ({ NamedConstant }, expect) => {
    expect.throws(
      () => NamedConstant({ A: 1 }),
      TypeError,
      'the name of a group must be a string, not { A: 1 }',
    );
    expect.throws(
      () => NamedConstant('K', 'A B'),
      TypeError,
      "K: expected an object of constants, not 'A B'",
    );
    for (const source of [undefined, null, ['A'], new Map([['A', 1]])]) {
      expect.throws(() => NamedConstant('K', source), TypeError, /expected an object/);
    }
    expect.equal([...NamedConstant('Empty', {})], []);
  }),

  own('a description must be text', ({ NamedConstant, constant }, expect) => {
    expect.throws(
      () => NamedConstant('K', { A: constant('text', 5) }),
      TypeError,
      'K.A: expected the description to be a string, not 5',
    );
  }),

  own('a group and its records print readably', ({ NamedConstant, repr }, expect) => {
    const Db = NamedConstant('Db', { HOST: 'localhost' });
    expect.equal([Db.name, String(Db)], ['Db', "<NamedConstant 'Db'>"]);
    expect.same(repr(Db('localhost')), "<Db.HOST: 'localhost'>");
    expect.equal(Db[Symbol.for('nodejs.util.inspect.custom')](), { HOST: 'localhost' });
    expect.same(Db.call(null, 'localhost').name, 'HOST');
  }),
];
