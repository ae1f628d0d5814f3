import { own, type Topic } from '../../case.ts';

export const lookupCases: Topic = [
  own('a look-up gives the record', ({ NamedConstant, constant }, expect) => {
    const Db = NamedConstant('Db', { HOST: 'localhost', PORT: constant(5432, 'TCP port') });
    const port = Db(5432);
    expect.equal(port, { name: 'PORT', value: 5432, doc: 'TCP port' });
    for (const found of [
      Db.get(5432),
      Db.fromName('PORT'),
      Db.members.get('PORT'),
      Db(port),
      Db(5432n),
      [5432].map(Db)[0],
    ]) {
      expect.same(found, port);
    }
    expect.equal([Db.has(5432), Db.has(port), Db.has({ ...port })], [true, true, false]);
  }),

  own('a miss is an error or undefined', ({ NamedConstant, ValueError, KeyError }, expect) => {
    const K = NamedConstant('K', { A: 1 });
    for (const name of ['B', 'toString', 'constructor', 'hasOwnProperty', '__proto__', 'size']) {
      expect.throws(() => K(name), ValueError, `'${name}' does not exist in 'K'`);
      expect.throws(() => K.fromName(name), KeyError, `'${name}'`);
    }
    for (const value of ['A', '1', true, null, undefined, {}, NamedConstant('K', { A: 1 })(1)]) {
      expect.equal([K.get(value), K.has(value)], [undefined, false]);
    }
  }),

  own('equal values stay separate, and the first is found', ({ NamedConstant }, expect) => {
    const K = NamedConstant('K', { TEN: 10, ACE: 11, JACK: 10 });
    expect.same(K(10).name, 'TEN');
    expect.same(K(K.fromName('JACK')).name, 'JACK');
    expect.equal([K.size, K.names, K.values], [3, ['TEN', 'ACE', 'JACK'], [10, 11, 10]]);
    expect.equal([...K], [...K.members.values()]);
    expect.equal([Object.keys(K), [...K.members.keys()]], [K.names, K.names]);
    expect.equal(
      [K.toObject(), { ...K }],
      [
        { TEN: 10, ACE: 11, JACK: 10 },
        { TEN: 10, ACE: 11, JACK: 10 },
      ],
    );
  }),

  own('an equal array, set or object finds a constant', ({ NamedConstant }, expect) => {
    const K = NamedConstant('K', {
      PAIR: [1, 2],
      SET: new Set([1, 2]),
      SPOT: { x: 1 },
      AGAIN: [1, 2],
    });
    expect.equal(
      [[1, 2], new Set([2, 1]), { x: 1 }, K.AGAIN].map((value) => K(value).name),
      ['PAIR', 'SET', 'SPOT', 'PAIR'],
    );
    expect.false(K.has([2, 1]));
  }),

  own('a value that was changed still finds its constant', ({ NamedConstant }, expect) => {
    const hosts = ['a'];
    const K = NamedConstant('K', { HOSTS: hosts, SAME: hosts });
    hosts.push('b');
    expect.same(K(K.HOSTS).name, 'HOSTS');
    expect.false(K.has(['a']));
  }),

  own('the look-ups work apart from their group', ({ NamedConstant }, expect) => {
    const { get, has, fromName, toObject } = NamedConstant('K', { A: 1 });
    expect.equal([get(1).name, has(1), fromName('A').value, toObject()], ['A', true, 1, { A: 1 }]);
  }),

  own(
    'a value in an error is cut at 200 characters',
    ({ NamedConstant, ValueError, KeyError, AttributeError }, expect) => {
      const long = 'x'.repeat(1000);
      const K = NamedConstant('K', { [`${long}y`]: 1 });
      expect.throws(() => K(long), ValueError, /^'x{196}\.\.\. does not exist in 'K'$/);
      expect.throws(() => K.fromName(long), KeyError, /^'x{196}\.\.\.$/);
      expect.throws(() => Reflect.set(K, `${long}y`, 2), AttributeError, /<K\.x{195}\.\.\.>$/);
    },
  ),
];
