import type { Loose } from '../../../api.ts';
import { own } from '../../../case.ts';
import { keysOfFunction } from '../../function-keys.ts';

const STATICS = [
  'size',
  'get',
  'has',
  'members',
  'names',
  'values',
  'fromName',
  'parse',
  'tryParse',
  'toObject',
  'define',
];
const OF_FUNCTIONS = [
  'length',
  'name',
  'call',
  'apply',
  'bind',
  'toString',
  'valueOf',
  'constructor',
  'hasOwnProperty',
  'caller',
];
const HIDING = ['value', ...STATICS, ...OF_FUNCTIONS, 'repr', 'start', 'missing'];

export const nameCases = [
  own('a member wins over a static of the same name', ({ Enum, repr }, expect) => {
    const E = Enum('E', HIDING);
    expect.equal(Object.keys(E), keysOfFunction(HIDING));
    expect.equal(
      [...E].map(({ name }) => name),
      HIDING,
    );
    for (const [index, name] of HIDING.entries()) {
      expect.same(E(index + 1), E[name], name);
      expect.same(repr(E[name]), `<E.${name}: ${index + 1}>`);
    }
    expect.equal([repr(E), String(E)], ["<enum 'E'>", "<enum 'E'>"]);
  }),
  own('staticsOf reaches what members hide', ({ Enum, staticsOf }, expect) => {
    const E = Enum('E', HIDING);
    const { name, size, names, values, members, get, has, fromName, parse, tryParse, toObject } =
      staticsOf(E);
    expect.equal([name, size, names, values.length], ['E', HIDING.length, HIDING, HIDING.length]);
    for (const found of [
      members.get('size'),
      get(2),
      fromName('size'),
      parse('SIZE'),
      tryParse('2'),
    ])
      expect.same(found, E.size);
    expect.equal([has(2), toObject().size], [true, 2]);
  }),
  own('the free functions work on an enum whose statics are hidden', (api, expect) => {
    const E = api.UniqueEnum('E', HIDING);
    expect.same(api.verify(api.unique(E), api.CONTINUOUS), E);
    expect.same(api.extendEnum(E, 'LAST').value, HIDING.length + 1);
    expect.equal(Object.keys(api.mergeEnums('M', E)), keysOfFunction([...HIDING, 'LAST']));
    expect.same(api.exportMembers(E, {}).members, E.members);
    expect.same(E['~standard'].validate(2).value, E.size);
    expect.throws(() => E(0), api.ValueError, '0 is not a valid E');
  }),
  own('an extension may hide a static too', ({ Enum, extendEnum, staticsOf }, expect) => {
    const E = Enum('E', 'A');
    for (const name of ['size', 'name', 'length']) expect.same(extendEnum(E, name), E[name]);
    expect.equal(Object.keys(E), keysOfFunction(['A', 'size', 'name', 'length']));
    expect.same(staticsOf(E).size, 4);
  }),
  own('staticsOf takes only an enum', ({ Enum, repr, staticsOf }, expect) => {
    for (const other of [undefined, null, {}, Enum])
      expect.throws(
        () => staticsOf(other),
        TypeError,
        `staticsOf needs an enum, not ${repr(other)}`,
      );
  }),
  own('any other text is a name', ({ Enum }, expect) => {
    const names = [
      'two words',
      'a-b',
      'é',
      '名',
      'class',
      'mro',
      '__x__',
      '_x',
      'x_',
      '_',
      '__',
      '___',
      '_x__',
      '__x_',
      'a_b_',
      '_a_b',
      '0',
    ];
    expect.equal(Enum('E', names).names, names);
  }),
  own('reserved names are refused with the reason', ({ Enum, ValueError }, expect) => {
    for (const name of ['prototype', '__proto__']) {
      expect.throws(
        () => Enum('E', [name]),
        ValueError,
        `invalid enum member name(s) '${name}': JavaScript reserves it`,
      );
    }
    expect.throws(() => Enum('E', { '': 1 }), ValueError, "invalid enum member name(s) ''");
    for (const name of ['_x_', '_order_', '_a_b_']) {
      expect.throws(
        () => Enum('E', [name]),
        ValueError,
        `_sunder_ names, such as '${name}', are reserved for future Enum use`,
      );
    }
    expect.throws(() => Enum('E', { _missing_() {} }), ValueError, /^_sunder_/);
  }),
  own('a symbol names a method and never a member', ({ Enum }, expect) => {
    const E = Enum('E', {
      A: [1, 2],
      [Symbol.iterator]() {
        return this.value.values();
      },
    } as Loose);
    expect.equal([[...E], [...E.A]], [[E.A], [1, 2]]);
    expect.throws(
      () => Enum('E', { [Symbol('s')]: 1 }),
      TypeError,
      "E: a member's name must be a string, not Symbol(s)",
    );
    expect.throws(
      () => Enum('E', [[1, 1]]),
      TypeError,
      "E: a member's name must be a string, not 1",
    );
  }),
  own('the names of Object are ordinary misses', ({ Enum, KeyError, ValueError }, expect) => {
    const E = Enum('E', { A: 'a' });
    for (const key of [
      'toString',
      'constructor',
      'hasOwnProperty',
      '__proto__',
      'length',
      'size',
    ]) {
      expect.throws(() => E.fromName(key), KeyError, `'${key}'`);
      expect.throws(() => E(key), ValueError, `'${key}' is not a valid E`);
      expect.equal(
        [E.get(key), E.tryParse(key), E.members.get(key), E.has(key)],
        [undefined, undefined, undefined, false],
      );
    }
  }),
];
