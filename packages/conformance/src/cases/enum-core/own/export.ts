import { own } from '../../../case.ts';

export const exportCases = [
  own(
    'exportMembers copies members and aliases as ordinary properties',
    ({ Enum, exportMembers, nonmember }, expect) => {
      const E = Enum('E', { A: 1, ALSO: 1, unit: nonmember('cm') });
      const target = { A: 'old', kept: true };
      expect.same(exportMembers(E, target), target);
      expect.equal(target, { A: E.A, ALSO: E.A, kept: true });
      expect.equal(Object.getOwnPropertyDescriptor(target, 'ALSO'), {
        value: E.A,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  ),
  own('exportMembers sets whatever can be set', ({ Enum, exportMembers }, expect) => {
    const E = Enum('E', 'A');
    const readOnly = Object.defineProperty({}, 'A', { value: 0, configurable: true });
    for (const target of [Object.seal({ A: 0 }), readOnly, () => {}])
      expect.same(exportMembers(E, target).A, E.A);
    expect.equal(Object.keys(readOnly), ['A']);
  }),
  own('exportMembers sets all or nothing', ({ Enum, exportMembers }, expect) => {
    const E = Enum('E', 'A B');
    for (const target of [
      Object.preventExtensions({ A: 0 }),
      Object.defineProperty({ A: 0 }, 'B', { value: 0 }),
    ]) {
      expect.throws(
        () => exportMembers(E, target),
        TypeError,
        "cannot export 'B': the target does not let it be set",
      );
      expect.same(target.A, 0);
    }
    expect.throws(
      () => exportMembers(E),
      TypeError,
      'exportMembers needs a target object, not undefined',
    );
    expect.throws(() => exportMembers({}, {}), TypeError, /^exportMembers needs an enum/);
  }),
  own(
    'exportMembers copies the plain values of constants',
    ({ NamedConstant, exportMembers }, expect) => {
      expect.equal(exportMembers(NamedConstant('K', { PORT: 80, size: null }), {}), {
        PORT: 80,
        size: null,
      });
    },
  ),
  own(
    'globalEnum prints members as constants of the last part of a module',
    ({ Enum, extendEnum, format, globalEnum, repr }, expect) => {
      const E = Enum('E', ['A', 'A|B']);
      expect.same(globalEnum(E, { module: 'app.ui.paint' }), E);
      expect.equal(
        [repr(E.A), String(E.A), format(E.A, '>2'), repr(E['A|B']), repr(extendEnum(E, 'C'))],
        ['paint.A', 'A', ' A', 'paint.A|B', 'paint.C'],
      );
      expect.same(repr(Enum('Other', 'A').A), '<Other.A: 1>');
    },
  ),
  own(
    'globalEnum leaves the text of a valued member unless updateStr is set',
    ({ IntEnum, format, globalEnum, repr }, expect) => {
      const { A } = globalEnum(IntEnum('E', 'A'), { module: 'm' });
      expect.equal([repr(A), String(A)], ['m.A', '1']);
      const { B } = globalEnum(IntEnum('E', 'B'), { module: 'm', updateStr: true });
      expect.equal([repr(B), String(B), +B, format(B, 'd')], ['m.B', 'B', 1, '1']);
    },
  ),
  own('parse reads the text that globalEnum gives', ({ Enum, globalEnum }, expect) => {
    const E = Enum('E', { A: 'B', B: 'A', C: 3 });
    expect.equal(['A', 'm.C'].map(E.tryParse), [E.B, undefined]);
    globalEnum(E, { module: 'm' });
    // `E.A` now prints as the value of `E.B`, and a value always finds its member.
    expect.equal(['A', 'm.A', `${E.C}`, 'm.C'].map(E.parse), [E.B, E.A, E.C, E.C]);
  }),
  own(
    'globalEnum refuses bad arguments and changes nothing',
    ({ Enum, globalEnum, repr }, expect) => {
      const E = Enum('E', 'A');
      for (const [options, text] of [
        ['m', "globalEnum needs { module }, not 'm'"],
        [{ module: 5 }, 'E: module must be a name, not 5'],
        [{ module: '' }, "E: module must be a name, not ''"],
        [{ module: 'm', updateStr: 1 }, 'E: updateStr must be a boolean, not 1'],
        [{ module: 'm', str: true }, "E: unknown option 'str'; use module, updateStr"],
      ] as const) {
        expect.throws(() => globalEnum(E, options), TypeError, text);
      }
      expect.throws(
        () => globalEnum({}, { module: 'm' }),
        TypeError,
        'globalEnum needs an enum, not {}',
      );
      expect.same(repr(E.A), '<E.A: 1>');
    },
  ),
];
