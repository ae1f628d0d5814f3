import { own } from '../../../case.ts';

const HELPERS = ['bin', 'bitCount', 'isSingleBit', 'showFlagValues'] as const;

export const bitCases = [
  own('bin sets the sign bit apart', ({ bin }, expect) => {
    const texts = [0, -1, 10, ~10, -8].map((value) => bin(value));
    expect.equal(texts, ['0b0 ', '0b1 1', '0b0 1010', '0b1 0101', '0b1 1000']);
    expect.equal(
      [bin(10, 8), bin(~10, 8), bin(10, 2)],
      ['0b0 00001010', '0b1 11110101', '0b0 1010'],
    );
    expect.same(bin(2 ** 32), `0b0 1${'0'.repeat(32)}`);
  }),
  own('bin checks its width', ({ ValueError, bin }, expect) => {
    expect.same(bin(1, 65_536).length, 65_540);
    expect.throws(() => bin(1, 65_537), ValueError, /^bin: the value is past the limit/);
    expect.throws(() => bin(1, 1.5), TypeError, 'bin needs an integer, not 1.5');
  }),
  own('bitCount and isSingleBit work at any width', ({ bitCount, isSingleBit }, expect) => {
    const values = [0, 1, 6, -1, -7, 2 ** 31, 2 ** 52 + 1, 2n ** 100n, 2n ** 100n - 1n];
    expect.equal(values.map(bitCount), [0, 1, 2, 1, 3, 1, 2, 1, 100]);
    expect.equal(values.filter(isSingleBit), [1, 2 ** 31, 2n ** 100n]);
  }),
  own('showFlagValues keeps the type of its value', ({ ValueError, showFlagValues }, expect) => {
    expect.equal([0, 11, 2 ** 52 + 1].map(showFlagValues), [[], [1, 2, 8], [1, 2 ** 52]]);
    expect.equal(showFlagValues(2n ** 70n + 2n), [2n, 2n ** 70n]);
    expect.throws(() => showFlagValues(-1), ValueError, '-1 is not a positive integer');
  }),
  own('the bit functions take a flag', (api, expect) => {
    const { all } = api.Flag('F', { A: 1, D: 8 });
    expect.equal(
      HELPERS.map((name) => api[name](all)),
      ['0b0 1001', 2, false, [1, 8]],
    );
    expect.equal(api.showFlagValues(api.Flag('F', { A: 1n, D: 8n }).all), [1n, 8n]);
  }),
  own('the bit functions refuse what is no exact integer', (api, expect) => {
    const { ValueError, repr } = api;
    for (const name of HELPERS) {
      const call = (value: unknown) => () => api[name](value);
      for (const value of [1.5, Number.NaN, '1', null, { value: 1 }]) {
        expect.throws(call(value), TypeError, `${name} needs an integer, not ${repr(value)}`);
      }
      expect.throws(call(2 ** 53), ValueError, new RegExp(`^${name}: \\d+ is not a safe integer`));
      const text = `${name}: the value is past the limit of 65,536 bits`;
      expect.throws(call(1n << 65_536n), ValueError, text);
    }
  }),
  own('enum-flags exports what its everyday use needs', ({ exportsOf }, expect) => {
    const [flags, core] = [exportsOf('enum-flags'), exportsOf('enum-core')];
    const names =
      'AttributeError CONTINUOUS KeyError NAMED_FLAGS UNIQUE ValueError aliasOf auto convert extendEnum mergeEnums repr verify';
    for (const name of names.split(' '))
      expect.true(name in flags && flags[name] === core[name], name);
  }),
];
