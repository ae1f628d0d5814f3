import { own } from '../../../case.ts';

export const verifyCases = [
  own(
    'EnumCheck has the checks and values of Python',
    ({ CONTINUOUS, EnumCheck, NAMED_FLAGS, UNIQUE, repr }, expect) => {
      expect.equal([...EnumCheck], [CONTINUOUS, NAMED_FLAGS, UNIQUE]);
      expect.equal(
        [...EnumCheck].map((check) => repr(check)),
        [
          "<EnumCheck.CONTINUOUS: 'no skipped integer values'>",
          "<EnumCheck.NAMED_FLAGS: 'multi-flag aliases may not contain unnamed flags'>",
          "<EnumCheck.UNIQUE: 'one name per value'>",
        ],
      );
    },
  ),
  own(
    'verify runs only the checks it is given, in order',
    ({ CONTINUOUS, Enum, NAMED_FLAGS, UNIQUE, ValueError, verify }, expect) => {
      const E = Enum('E', { A: 1, B: 4, C: 1, D: 4 });
      expect.equal([verify(E), verify(E, NAMED_FLAGS)], [E, E]);
      expect.throws(
        () => verify(E, UNIQUE, CONTINUOUS),
        ValueError,
        "aliases found in <enum 'E'>: C -> A, D -> B",
      );
      expect.throws(
        () => verify(E, NAMED_FLAGS, CONTINUOUS, UNIQUE),
        ValueError,
        "invalid enum 'E': missing values 2, 3",
      );
    },
  ),
  own(
    'CONTINUOUS takes integers in any order',
    ({ CONTINUOUS, Enum, NoAliasEnum, ValueError, verify }, expect) => {
      for (const body of [
        {},
        { A: 'lone' },
        { A: 10, B: 9, C: 11, D: 8 },
        { A: 0, B: -1n, C: 1 },
        { A: 2n ** 64n, B: 2n ** 64n + 1n },
        { A: 1, B: 2, C: 1 },
      ]) {
        const E = NoAliasEnum('E', body);
        expect.same(verify(E, CONTINUOUS), E);
      }
      expect.throws(
        () => verify(Enum('E', { A: 10, B: 6, C: 8 }), CONTINUOUS),
        ValueError,
        "invalid enum 'E': missing values 7, 9",
      );
      expect.throws(
        () => verify(Enum('E', { A: 1, B: 2.5 }), CONTINUOUS),
        TypeError,
        'E.B: the value must be an integer for CONTINUOUS, not 2.5',
      );
    },
  ),
  own(
    'the message for a vast gap is cut at 256 characters',
    ({ CONTINUOUS, Enum, ValueError, verify }, expect) => {
      const text = `invalid enum 'E': missing values ${Array.from({ length: 99 }, (_, n) => n + 1).join(', ')}`;
      expect.throws(
        () => verify(Enum('E', { A: 0, B: 2 ** 50 }), CONTINUOUS),
        ValueError,
        text.slice(0, 256),
      );
    },
  ),
  own('verify and unique refuse bad arguments', ({ Enum, UNIQUE, unique, verify }, expect) => {
    expect.throws(
      () => verify(Enum('E', 'A'), 'UNIQUE'),
      TypeError,
      "verify needs members of EnumCheck, not 'UNIQUE'",
    );
    expect.throws(() => verify({}, UNIQUE), TypeError, 'verify needs an enum, not {}');
    expect.throws(() => unique(), TypeError, 'unique needs an enum, not undefined');
  }),
];
