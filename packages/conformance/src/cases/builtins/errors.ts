import { own, type Topic } from '../../case.ts';

const BASES = { ValueError: RangeError, KeyError: RangeError, AttributeError: TypeError };
const NAMES = ['ValueError', 'KeyError', 'AttributeError'] as const;

export const errorCases: Topic = NAMES.map((name) => [
  own(`${name} extends ${BASES[name].name}`, (api, expect) => {
    const error = new api[name]('bad');
    expect.true(error instanceof api[name]);
    expect.true(error instanceof BASES[name]);
    expect.false(new BASES[name]('bad') instanceof api[name]);
    for (const other of NAMES) expect.same(error instanceof api[other], other === name, other);
  }),

  own(`${name} has its name, message and cause`, (api, expect) => {
    const cause = new Error('first');
    const error = new api[name]('bad', { cause });
    expect.same(api[name].name, name);
    expect.same(error.name, name);
    expect.same(error.message, 'bad');
    expect.same(error.cause, cause);
    expect.same(String(error), `${name}: bad`);
  }),

  own(`${name} keeps its name as a native error does`, (api, expect) => {
    expect.equal(Object.keys(new api[name]('bad')), []);
    expect.equal(Object.getOwnPropertyDescriptor(api[name].prototype, 'name'), {
      value: name,
      writable: true,
      enumerable: false,
      configurable: true,
    });
  }),

  own(`${name} is not matched by a lookalike or a primitive`, (api, expect) => {
    const renamed = Object.assign(new BASES[name]('bad'), { name });
    for (const other of [renamed, { name }, name, 1, null, undefined, Object.create(null)]) {
      expect.false(other instanceof api[name]);
    }
  }),

  own(`${name} can be subclassed`, (api, expect) => {
    class Mine extends api[name] {}
    class Deeper extends Mine {}
    class Yours extends api[name] {}
    expect.true(new Mine() instanceof api[name]);
    expect.true(new Deeper() instanceof Mine);
    expect.false(new api[name]() instanceof Mine);
    expect.false(new Yours() instanceof Mine);
    expect.false((null as unknown) instanceof Mine);
  }),

  own(`${name} shares its brand with other copies`, (api, expect) => {
    const brand = Symbol.for(`pyenum.${name}`);
    class FromAnotherCopy extends BASES[name] {}
    Object.defineProperty(FromAnotherCopy.prototype, brand, { value: true });
    class Mine extends api[name] {}
    expect.true(new api[name]()[brand]);
    expect.false(new FromAnotherCopy() instanceof Mine);
    for (const other of NAMES) {
      expect.same(new FromAnotherCopy() instanceof api[other], other === name, other);
    }
  }),
]);
