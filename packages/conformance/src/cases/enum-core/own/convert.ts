import { own } from '../../../case.ts';

export const convertCases = [
  own('convert orders by value and then by name', ({ convert }, expect) => {
    const E = convert('E', { Z: 10, B: 2, a: 2, A: 2, Y: -1 });
    expect.equal(
      [E.names, [...E.members.keys()], String(E.Z)],
      [['Y', 'A', 'Z'], ['Y', 'A', 'B', 'a', 'Z'], 'E.Z'],
    );
  }),
  own('convert orders by name where the values have no order', ({ convert }, expect) => {
    expect.equal(convert('E', { D: 1, C: 2, B: 'b', A: 3, F: Math.abs }).names, [
      'A',
      'B',
      'C',
      'D',
      'F',
    ]);
    const broken = { compare: () => decodeURI('%') };
    expect.throws(() => convert('E', { A: broken, B: broken }), URIError);
  }),
  own('convert drops the reverse mappings of a native enum', ({ convert }, expect) => {
    const E = convert('E', { 0: 'A', 1: 'Last', A: 0, B: 1, Last: 1 });
    expect.equal([E.names, E.toObject()], [['A', 'B'], { A: 0, B: 1, Last: 1 }]);
    expect.equal(convert('E', { '-1': 'A', '0.5': 'B', A: -1, B: 0.5, C: 'A' }).toObject(), {
      A: -1,
      B: 0.5,
      C: 'A',
    });
    expect.equal(convert('E', { A: 'B', B: 'A', SAME: 'SAME', 1: 1 }).size, 4);
  }),
  own(
    'convert takes a base, a filter and the options of a definition',
    ({ IntEnum, convert }, expect) => {
      const constants = { SIG_B: 1, SIG_A: 2, other: 'x' };
      const E = convert('E', constants, {
        base: IntEnum,
        filter: (name: string) => name.startsWith('SIG'),
        toValue: (n: number) => n * 10,
      });
      expect.equal([E.names, +E.SIG_A], [['SIG_B', 'SIG_A'], 20]);
      expect.equal(Object.keys(constants), ['SIG_B', 'SIG_A', 'other']);
    },
  ),
  own('convert refuses bad arguments', ({ convert, repr }, expect) => {
    for (const source of [null, 'A B', ['A'], new Map()])
      expect.throws(
        () => convert('E', source),
        TypeError,
        `convert needs an object of constants, not ${repr(source)}`,
      );
    for (const [options, text] of [
      [null, 'the options must be an object, not null'],
      [{ base: null }, 'base must be a kind of enum, not null'],
      [{ base: {} }, 'base must be a kind of enum, not {}'],
      [{ filter: 'SIG' }, "filter must be a function, not 'SIG'"],
    ]) {
      expect.throws(() => convert('E', { A: 1 }, options), TypeError, `E: ${text}`);
    }
    expect.throws(
      () => convert('E', { A: 1 }, { filtre: 1 }),
      TypeError,
      /unknown option 'filtre'/,
    );
  }),
];
