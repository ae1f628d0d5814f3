// Two installs in one program, as when a library pins versions of its own. No range forbids that.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { ROOT } from '../../scripts/packages.js';
import { cloneOf, copyPackage, RELEASES } from './releases.ts';

const NAMES = ['builtins', 'enum-core', 'enum-flags', 'http-status'];
// The first release has no views.
const EARLIER = RELEASES.slice(1);

/** The exports of an install of its own, once the tests start. */
function install(age, names = NAMES) {
  const { folder } = project();
  const exports = {};
  beforeAll(() => {
    for (const name of names) copyPackage(age === 'new' ? ROOT : cloneOf(age), name, folder);
    const require = createRequire(join(folder, 'package.json'));
    Object.assign(exports, ...names.map((name) => require(`@pyenum/${name}`)));
  });
  return exports;
}

describe.for([
  ['new', 'new'],
  ...EARLIER.map((commit) => ['new', commit]),
  ...EARLIER.map((commit) => [commit, 'new']),
])('%s tools on %s enums', (ages) => {
  const [ours, theirs] = ages.map((age) => install(age));
  const theirColor = () => theirs.Enum('Color', { RED: 1, GREEN: 2 });

  test('they are two copies', () => {
    for (const name of ['ValueError', 'Enum', 'Flag']) expect(ours[name]).not.toBe(theirs[name]);
  });

  test("each knows the other's enums and members", () => {
    const Color = theirColor();
    expect([Color, Color.RED, theirs.Enum].map(ours.isEnum)).toEqual([true, false, false]);
    expect([Color.RED, Color, { ...Color.RED }].map(ours.isMember)).toEqual([true, false, false]);
    expect(ours.staticsOf(theirs.Enum('Shadow', 'size')).size).toBe(1);
    expect(ours.Enum('Color', { RED: 1 }).has(Color.RED)).toBe(false);
  });

  test("each tells the other's members from copies of them", () => {
    for (const member of [theirColor().RED, theirs.Flag('Perm', 'R W')(3), theirs.HTTPStatus.OK]) {
      const copy = Object.assign(Object.create(Object.getPrototypeOf(member)), member);
      expect([member, new Proxy(member, {}), copy].map(ours.isMember)).toEqual([true, true, false]);
    }
    class Early extends theirs.Enum {
      isSeen = ours.isMember(this);
    }
    expect(Early.define('Early', 'A').A.isSeen).toBe(true);
    expect({ color: ours.Enum('Color', 'RED').RED }).not.toMatchObject({ color: theirColor().RED });
  });

  test('repr, format, equals and the codec', () => {
    const [Color, Level] = [theirColor(), theirs.IntEnum('Level', { LOW: 1 })];
    const Perm = theirs.Flag('Perm', 'R W');
    expect(ours.repr([Color, Color.RED, Perm(3)])).toBe(
      "[<enum 'Color'>, <Color.RED: 1>, <Perm.R|W: 3>]",
    );
    expect(ours.format(Level.LOW, '03d')).toBe('001');
    expect(ours.equals([Level.LOW], [1])).toBe(true);
    expect(ours.IntEnum('Rank', { FIRST: 1 }).FIRST.equals(Level.LOW)).toBe(true);
    expect(ours.equals(Color.RED, ours.Enum('Color', { RED: 1 }).RED)).toBe(false);
    const { parse, stringify } = ours.createCodec({ Perm });
    expect(parse(stringify(Perm(3)))).toBe(Perm(3));
  });

  test('errors are instances of the class of either', () => {
    const Color = theirColor();
    expect(() => Color(3)).toThrow(ours.ValueError);
    expect(() => Color.fromName('BLUE')).toThrow(ours.KeyError);
    expect(() => Object.assign(Color, { RED: 3 })).toThrow(ours.AttributeError);
    expect(new theirs.KeyError('x') instanceof ours.ValueError).toBe(false);
  });

  test('markers', () => {
    const { aliasOf, auto, constant, member, nonmember, property } = theirs;
    const Marked = ours.Enum('Marked', {
      A: auto(),
      B: aliasOf('A'),
      C: member(Math.abs),
      D: nonmember(4),
      E: constant(5),
      label: property(() => 'text'),
    });
    expect(Marked.toObject()).toEqual({ A: 1, B: 1, C: Math.abs });
    expect([Marked.D, Marked.E, Marked.A.label]).toEqual([4, 5, 'text']);
  });

  test('extendEnum and addAlias', () => {
    const Color = theirColor();
    const blue = ours.extendEnum(Color, 'BLUE', ours.auto());
    ours.addAlias(blue, 'NAVY');
    expect(Color(3)).toBe(blue);
    expect(Color.parse('navy')).toBe(blue);
    expect(blue).toBeInstanceOf(Color);
    expect(() => ours.extendEnum(Color, { PINK: 4, RED: 5 })).toThrow("'RED' already");
    expect(Color.names).toEqual(['RED', 'GREEN', 'BLUE']);

    const Perm = ours.extendEnum(theirs.Flag('Perm', 'R W'), { X: ours.auto() });
    expect(ours.repr(Perm.R.not())).toBe('<Perm.W|X: 6>');
    ours.extendEnum(theirs.HTTPStatus, 'TIMEOUT', 573, 'Timeout');
    expect([theirs.HTTPStatus(573).phrase, ours.HTTPStatus.has(573)]).toEqual(['Timeout', false]);
  });

  test("the other's kind is a base for convert, mixin and defineKind", () => {
    const Converted = ours.convert('Converted', { A: 1 }, { base: theirs.IntEnum });
    const Mixed = ours.mixin(Date, theirs.Enum)('Mixed', { A: [2027, 0, 1] });
    const Kind = ours.defineKind(class extends theirs.StrEnum {}, { name: 'Kind' });
    expect([+Converted.A, Mixed.A.getFullYear(), Kind('Own', 'A').A.value]).toEqual([1, 2027, 'a']);
  });

  test('mergeEnums', () => {
    const Merged = ours.mergeEnums('Merged', theirColor(), ours.Enum('More', { BLUE: 3 }));
    expect(Merged.toObject()).toEqual({ RED: 1, GREEN: 2, BLUE: 3 });
    expect(Merged(3)).toBeInstanceOf(Merged);
    const Perm = ours.mergeEnums('Perm', theirs.Flag('A', 'R W'), ours.Flag('B', { X: 4 }));
    expect(String(Perm.R.or(Perm.X))).toBe('Perm.R|X');
    const Status = ours.mergeEnums('Status', theirs.HTTPStatus, { BUSY: [574, 'Busy'] });
    expect([Status(404).phrase, Status.BUSY.isServerError]).toEqual(['Not Found', true]);
  });

  test.for([
    ['UNIQUE', 'Enum', { A: 1, B: 1 }, 'aliases found'],
    ['CONTINUOUS', 'Enum', { A: 1, B: 3 }, 'missing values 2'],
    ['NAMED_FLAGS', 'Flag', { A: 1, B: 3 }, 'alias B is missing value 0x2'],
  ])('verify with %s', ([check, kind, body, text]) => {
    for (const [type, checks] of [
      [theirs, ours],
      [ours, theirs],
      [theirs, theirs],
    ]) {
      const Good = type[kind]('Good', { A: 1, B: 2 });
      expect(ours.verify(Good, checks[check])).toBe(Good);
      expect(() => ours.verify(type[kind]('Bad', body), checks[check])).toThrow(text);
    }
  });

  test("a flag takes the other's boundary", () => {
    const Perm = ours.Flag('Perm', 'R W', { boundary: theirs.CONFORM });
    expect(Perm(5)).toBe(Perm.R);
  });

  test("a view of the other's enum follows the other's extension", () => {
    const Status = theirs.StrEnum('Status', 'DRAFT SENT VOID');
    const Wire = ours.openEnum(ours.except(Status, 'VOID'));
    const kept = Wire('paused');
    expect([theirs.isMember(kept), Status.has(kept)]).toEqual([true, false]);
    const paused = theirs.extendEnum(Status, 'PAUSED');
    for (const found of [Wire(kept), Wire.PAUSED, Wire.parse('Paused')]) expect(found).toBe(paused);
  });

  test("each takes the other's views", () => {
    const Status = theirs.StrEnum('Status', 'DRAFT SENT VOID');
    const Wire = theirs.openEnum(Status);
    expect(ours.except(Wire, 'VOID')('paused')).toBe(Wire('paused'));
    expect(ours.choices(theirs.subset(Status, 'SENT')).map(({ value }) => value)).toEqual(['sent']);
    expect(ours.textSchema(Wire)['~standard'].validate('Sent').value).toBe(Status.SENT);
    expect(ours.jsonSchemaOf(Wire)).toEqual(theirs.jsonSchemaOf(Wire));
  });
});

// The first two releases have no value enums.
describe.for(
  RELEASES.slice(2).flatMap((commit) => [
    ['new', commit],
    [commit, 'new'],
  ]),
)('%s functions on %s value enums', (ages) => {
  const [ours, theirs] = ages.map((age) => install(age, ['builtins', 'enum-values']));

  // These two call functions that the flag's table carries, so `intFlag` must always ship them.
  test("nameOf and choices take the other's flag", () => {
    expect(ours.intFlag).not.toBe(theirs.intFlag);
    const Perm = theirs.intFlag('Perm', { R: 1, W: 2, REST: 12 });
    expect([3, 13].map((value) => ours.nameOf(Perm, value))).toEqual(['R|W', 'R|REST']);
    expect(ours.choices(Perm, { current: 49 }).map(({ value }) => value)).toEqual([1, 2, 16, 32]);
  });
});
