import { own } from '../../../case.ts';

// `pg` calls `toPostgres` and `bson` calls `toBSON`. Each then stores what it is given.
const HOOKS = ['toPostgres', 'toBSON'];

export const driverHookCases = [
  own('a driver is given the value of a member', ({ Enum, IntEnum, StrEnum }, expect) => {
    const values = { TEXT: 'a', ZERO: 0, NO: false, NOTHING: null, WIDE: 1n << 40n };
    const Any = Enum('Any', { ...values, DAY: new Date(0), BYTES: Uint8Array.of(1) });
    for (const member of [...Any, StrEnum('Mode', 'FAST').FAST, IntEnum('Pri', 'LOW').LOW]) {
      for (const hook of HOOKS) expect.same(member[hook](), member.value, `${member}.${hook}`);
    }
  }),

  own('a driver is given the bits of a flag', ({ Flag, IntFlag }, expect) => {
    const Perm = Flag('Perm', 'R W X');
    const flags = [Perm.X, Perm(3), Perm.none, IntFlag('Bits', 'A')(8)];
    for (const hook of HOOKS)
      expect.equal(
        flags.map((flag) => flag[hook]()),
        [4, 3, 0, 8],
        hook,
      );
  }),

  own('a driver is given the code of a status', ({ HTTPMethod, HTTPStatus }, expect) => {
    for (const hook of HOOKS) {
      expect.equal([HTTPStatus.GONE[hook](), HTTPMethod.PUT[hook]()], [410, 'PUT'], hook);
    }
  }),

  own('a driver is given the value of a member with a data type', ({ Enum, mixin }, expect) => {
    const Holiday = mixin(Date, Enum).define('Holiday', { EPOCH: [0] });
    for (const hook of HOOKS) expect.same(Holiday.EPOCH[hook](), Holiday.EPOCH.value, hook);
  }),

  own('a driver is given no member from inside a value', ({ Enum, StrEnum }, expect) => {
    const { FAST } = StrEnum('Mode', 'FAST');
    const Preset = Enum('Preset', { ONE: FAST, LIST: [[FAST]], ALL: { of: new Set([FAST]) } });
    const given = (hook: string) => [...Preset].map((member) => member[hook]());
    expect.equal(given('toPostgres'), ['fast', [['fast']], '{"of":["fast"]}']);
    expect.equal(given('toBSON'), ['fast', [['fast']], { of: ['fast'] }]);
  }),

  own("a driver is given the value of a cloner's copy", ({ StrEnum }, expect) => {
    const { FAST } = StrEnum('Mode', 'FAST');
    const copy = Object.assign(Object.create(Object.getPrototypeOf(FAST)), FAST);
    for (const hook of HOOKS) expect.same(copy[hook](), 'fast', hook);
  }),

  own('toBSON refuses an integer past 64 bits with a sign', ({ Enum, ValueError }, expect) => {
    const top = 1n << 63n;
    const N = Enum('N', { MIN: -top, MAX: top - 1n, OVER: top, UNDER: { in: [-top - 1n] } });
    expect.equal([N.MIN.toBSON(), N.MAX.toBSON(), N.OVER.toPostgres()], [-top, top - 1n, top]);
    const reason = 'does not fit a signed 64-bit integer';
    expect.throws(() => N.OVER.toBSON(), ValueError, `<N.OVER: 9223372036854775808> ${reason}`);
    expect.throws(() => N.UNDER.toBSON(), ValueError, `-9223372036854775809 ${reason}`);
  }),

  own('a driver is refused a value that is not data', ({ Enum, member }, expect) => {
    for (const each of Enum('Odd', { RUN: member(() => 1), KEY: Symbol('key') })) {
      for (const hook of HOOKS) {
        expect.throws(() => each[hook](), TypeError, /^a database needs data, not /);
      }
    }
  }),

  own('a base class may choose what a driver is given', ({ Enum }, expect) => {
    class ByName extends Enum {
      toPostgres() {
        return this.name;
      }
    }
    const Color = ByName.define('Color', 'RED');
    expect.equal([Color.RED.toPostgres(), Color.RED.toBSON()], ['RED', 1]);
  }),

  own("pg-promise's symbol gives a member's own toPostgres", ({ Enum, mixin }, expect) => {
    // Without the symbol, pg-promise would take the field `rawType` as an order not to quote.
    const [hook, raw] = [Symbol.for('ctf.toPostgres'), Symbol.for('ctf.rawType')];
    class ByName extends Enum {
      toPostgres() {
        return this.name;
      }
    }
    const given = [Enum, mixin(String, Enum), ByName].map((Kind) => {
      const { A } = Kind.define('Column', { A: ['a', 'text'] }, { init: 'value rawType' });
      return [A.rawType, A[hook](), A[raw]];
    });
    expect.equal(given, [
      ['text', 'a', undefined],
      ['text', 'a', undefined],
      ['text', 'A', undefined],
    ]);
  }),

  own('toBSON reaches into a map, and asks a value for its own', ({ Enum, StrEnum }, expect) => {
    const { FAST } = StrEnum('Mode', 'FAST');
    const Box = Enum('Box', { MAP: new Map([[FAST, [FAST]]]), OWN: { toBSON: () => 'own' } });
    expect.equal([Box.MAP.toBSON(), Box.OWN.toBSON()], [new Map([['fast', ['fast']]]), 'own']);
  }),
];
