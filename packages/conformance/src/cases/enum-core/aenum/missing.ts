import type { Api, Loose } from '../../../api.ts';
import { type Body, own, port } from '../../../case.ts';

const PEARS = { AnyPear: 0, HardPear: 1, SoftPear: 2 };
const NO_ATTRIBUTE = 'A missing attribute is undefined: only a proxy could intercept it';
const UNDEFINED = { differs: NO_ATTRIBUTE };

function withFallback({ Enum }: Api): Loose {
  return Enum('Pear', PEARS, {
    missing(this: Loose) {
      return this.AnyPear;
    },
  });
}

function caseless(this: Loose, name: string): unknown {
  return [...this].find((member) => member.name.toLowerCase() === name.toLowerCase());
}

const expectValuesAlone: Body = (api, expect) => {
  const Pear = withFallback(api);
  expect.same(Pear(4), Pear.AnyPear);
  expect.same(Pear.hardpear, undefined);
  expect.throws(() => Pear.fromName('hardpear'), api.KeyError, "'hardpear'");
};

export const missingCases = [
  port('aenum.TestEnum.test_missing_deprecated', UNDEFINED, expectValuesAlone),
  port(
    'aenum.TestEnum.test_missing',
    { differs: `_missing_value_ is \`missing\` too. ${NO_ATTRIBUTE}` },
    expectValuesAlone,
  ),
  port('aenum.TestEnum.test_missing_value_bad_input', (api, expect) => {
    const Pear = withFallback(api);
    expect.same(Pear(4), Pear.AnyPear);
    expect.throws(() => Pear.fromName(true), api.KeyError, 'true');
  }),
  port('aenum.TestEnum.test_missing_name', UNDEFINED, ({ Enum, ValueError }, expect) => {
    const Pear = Enum('Pear', PEARS, { missingFromName: caseless });
    expect.same(Pear.fromName('hardpear'), Pear.HardPear);
    expect.same(Pear.hardpear, undefined);
    expect.throws(() => Pear('hardpear'), ValueError, "'hardpear' is not a valid Pear");
  }),
  port(
    'aenum.TestEnum.test_missing_name_bad_return',
    UNDEFINED,
    ({ Enum, KeyError, ValueError }, expect) => {
      const Pear = Enum('Pear', PEARS, { missingFromName: () => null });
      expect.same(Pear.hardpear, undefined);
      expect.throws(() => Pear('hardpear'), ValueError, "'hardpear' is not a valid Pear");
      expect.throws(() => Pear.fromName('hardpear'), KeyError, "'hardpear'");
    },
  ),

  own(
    'missingFromName is asked only by fromName and only for unknown text',
    ({ Enum, KeyError }, expect) => {
      const asked: unknown[] = [];
      const E = Enum(
        'E',
        { A: 1, ALSO: 1 },
        { missingFromName: (name: string) => void asked.push(name) },
      );
      expect.equal([E.fromName('A'), E.fromName('ALSO')], [E.A, E.A]);
      expect.equal(
        [E.members.has('b'), E.has('b'), E.get('b'), E.tryParse('b')],
        [false, false, undefined, undefined],
      );
      for (const name of [undefined, 1, 'b']) expect.throws(() => E.fromName(name), KeyError);
      expect.equal(asked, ['b']);
    },
  ),
  own('missingFromName must give a member of its own enum', ({ Enum, KeyError }, expect) => {
    for (const result of [1, 'A', Enum('E', 'A').A]) {
      const E = Enum('E', 'A', { missingFromName: () => result });
      expect.throws(() => E.fromName('B'), KeyError, "'B'");
    }
    const E = Enum('E', 'A', { missingFromName: () => decodeURI('%') });
    expect.throws(() => E.fromName('B'), URIError);
    expect.throws(
      () => Enum('E', 'A', { missingFromName: 'A' }),
      TypeError,
      "E: missingFromName must be a function, not 'A'",
    );
  }),
  own('missingFromName passes from a base and through a merge', ({ Enum, mergeEnums }, expect) => {
    class Caseless extends Enum {
      static missingFromName = caseless;
    }
    const First = Caseless.define('E', 'A');
    const Base = Enum('Base', {}, { missingFromName: caseless });
    for (const E of [First, Base('E', 'A'), mergeEnums('E', First, { B: 2 })]) {
      expect.equal(['a'].map(E.fromName), [E.A]);
    }
  }),
];
