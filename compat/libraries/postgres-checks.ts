// Run twice: on PGlite by postgres.test.ts, and on a real server by compat/databases.
import { Enum, mixin, openEnum, toPlain } from '@pyenum/enum-core';
import { NamedConstant } from '@pyenum/named-constant';
import { eq, inArray } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { customType, pgTable, text } from 'drizzle-orm/pg-core';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import pgPromise from 'pg-promise';
import postgres from 'postgres';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import {
  Big,
  Color,
  integers,
  Mode,
  Note,
  Perm,
  Point,
  texts,
  valuesOf,
} from './fixtures/members.js';
import { checkValueEnums } from './value-enums/postgres-checks.ts';

const SCHEMA = `
  create type mode as enum (${Mode.values.map(pg.escapeLiteral)});
  create table jobs (note text, mode mode, perm integer, big bigint, notes text[], extra jsonb)`;

const job = {
  note: Note.ODD,
  mode: Mode.SAFE,
  perm: Perm(5),
  big: Big.LOW.or(Big.TOP),
  notes: [...Note],
  extra: { color: Color.GREEN, big: Big.all },
};

// The manual's recipe for a flag that uses the sign bit.
const toSigned = (flag) => BigInt.asIntN(64, flag.value);
const fromSigned = (stored) => Big(BigInt.asUintN(64, BigInt(stored)));
const readExtra = ({ color, big }) => ({ color: Color(color), big: Big(BigInt(big)) });

const readJob = (stored) => ({
  note: Note(stored.note),
  mode: Mode(stored.mode),
  perm: Perm(stored.perm),
  big: fromSigned(stored.big),
  notes: stored.notes.map((note) => Note(note)),
  extra: readExtra(stored.extra),
});

function expectSameJob(found) {
  const membersOf = ({ notes, extra, ...rest }) => [rest, notes, extra].flatMap(Object.values);
  const expected = membersOf(job);
  const members = membersOf(found);
  expect(members).toHaveLength(expected.length);
  for (const [index, member] of members.entries()) expect(member).toBe(expected[index]);
}

/** Declares the checks. `address` gives the `{ host, port }` of an empty database, once it runs. */
export function checkPostgres(address) {
  const settings = () => ({ ...address(), user: 'postgres', database: 'postgres', max: 1 });
  let pool: pg.Pool;
  const echo = async (type, value) =>
    (await pool.query(`select $1::${type} as echo`, [value])).rows[0].echo;
  const stored = async () => (await pool.query('select * from jobs')).rows;

  beforeAll(async () => {
    pool = new pg.Pool(settings());
    await pool.query(SCHEMA);
  });
  beforeEach(async () => void (await pool.query('delete from jobs')));
  afterAll(() => pool.end());

  describe('value enums', () => checkValueEnums(settings));

  describe('pg', () => {
    test('each type of column gives the same member back', async () => {
      const values = Object.values({ ...job, big: toSigned(job.big) });
      await pool.query('insert into jobs values ($1, $2, $3, $4, $5, $6)', values);
      const query = 'select * from jobs where mode = any($1) and perm & $2 > 0';
      const { rows } = await pool.query(query, [[...Mode], Perm.X]);
      expect(rows[0]).toMatchObject({ mode: 'safe', perm: 5, big: '-9223372036854775807' });
      expectSameJob(readJob(rows[0]));
    });

    test('a member of any kind is its value, alone and in an array', async () => {
      for (const [type, members] of Object.entries({ text: texts, integer: integers })) {
        for (const member of members) expect(await echo(type, member)).toBe(member.value);
        expect(await echo(`${type}[]`, members)).toEqual(valuesOf(members));
      }
    });

    test('a wide flag is exact, and one that does not fit its column is refused', async () => {
      for (const flag of [Big.MID, Big.HIGH.or(Big.LOW)]) {
        expect(Big(BigInt(await echo('bigint', flag)))).toBe(flag);
      }
      expect(Big(BigInt(await echo('numeric(20)', Big.all)))).toBe(Big.all);
      await expect(echo('bigint', Big.TOP)).rejects.toThrow('out of range for type bigint');
    });

    const day = new Date('2027-01-01T10:00:00Z');
    const inRange = { toPostgres: () => '[1,5)' };
    test.each([
      ['null', 'text', null, null],
      ['a boolean', 'boolean', false, false],
      ['a fraction', 'float8', 0.1, 0.1],
      ['a date', 'timestamptz', day, day],
      ['bytes', 'bytea', Uint8Array.of(0, 255), Buffer.of(0, 255)],
      ['a member', 'text', Note.ODD, Note.ODD.value],
      ['an array', 'text[]', [Note.ODD, Enum('E', { A: null }).A], [Note.ODD.value, null]],
      ['a named tuple', 'integer[]', Point(1, Color.GREEN), [1, 2]],
      ['an object', 'jsonb', { mode: Mode.FAST, n: 1n }, { mode: 'fast', n: '1' }],
      ['a set', 'jsonb', new Set([Mode.FAST]), ['fast']],
      ['a map', 'jsonb', new Map([[Color.RED, 'a']]), [[1, 'a']]],
      ['an object with the hook', 'int4range', inRange, '[1,5)'],
    ])('a value may be %s', async (_, type, value, expected) => {
      expect(await echo(type, Enum('Holder', { A: value }).A)).toEqual(expected);
    });

    test('a member with a data type is its value', async () => {
      const mixed = (Type, entry) => mixin(Type, Enum).define('Mixed', { A: entry }).A;
      expect(await echo('timestamptz', mixed(Date, [+day]))).toEqual(day);
      expect(await echo('text[]', mixed(Array, [Mode.FAST, 'b']))).toEqual(['fast', 'b']);
      expect(await echo('jsonb', mixed(Map, [[['a', 1]]]))).toEqual([['a', 1]]);
    });

    test("an open enum's unknown value is stored, and comes back as the same member", async () => {
      const Wire = openEnum(Mode);
      const turbo = Wire('turbo');
      await pool.query('insert into jobs (note, notes) values ($1, $2)', [turbo, [turbo]]);
      const [{ note, notes }] = await stored();
      expect([note, notes]).toEqual(['turbo', ['turbo']]);
      expect(Wire(note)).toBe(turbo);
      await expect(echo('mode', turbo)).rejects.toThrow('invalid input value for enum mode');
    });

    test('a named tuple is an array, and a constant its value', async () => {
      expect(await echo('integer[]', Point(Color.RED, Perm(3)))).toEqual([1, 3]);
      expect(await echo('text', NamedConstant('Db', { MODE: Mode.FAST }).MODE)).toBe('fast');
    });

    test('in an array, a member whose value is null or an array needs toPlain', async () => {
      const { NONE, PAIR } = Enum('Odd', { NONE: null, PAIR: ['a', 'b'] });
      await expect(echo('text[]', [NONE])).rejects.toThrow(TypeError);
      expect(await echo('text[]', [PAIR])).toEqual(['{"a","b"}']);
      expect(await echo('text[]', toPlain([NONE]))).toEqual([null]);
      expect(await echo('text[]', toPlain([PAIR]))).toEqual([['a', 'b']]);
    });

    test('a member or an array that is a whole JSON document needs JSON.stringify', async () => {
      await expect(echo('jsonb', Mode.FAST)).rejects.toThrow('invalid input syntax for type json');
      await expect(echo('jsonb', [...Mode])).rejects.toThrow('invalid input syntax for type json');
      expect(await echo('jsonb', JSON.stringify(Mode.FAST))).toBe('fast');
    });
  });

  describe('Drizzle', () => {
    const column = (type, fromDriver, toDriver = toPlain) =>
      customType({ dataType: () => type, fromDriver, toDriver })();

    test('with custom types, each type of column gives the same member back', async () => {
      const jobs = pgTable('jobs', {
        note: column('text', Note),
        mode: column('mode', Mode),
        perm: column('integer', Perm),
        big: column('bigint', fromSigned, toSigned),
        notes: column('text', Note).array(),
        extra: column('jsonb', readExtra, JSON.stringify),
      });
      const db = drizzle(pool);
      await db.insert(jobs).values([job, { ...job, mode: Mode.FAST }]);
      const found = await db.select().from(jobs).where(eq(jobs.mode, Mode.SAFE));
      expect(found).toHaveLength(1);
      expectSameJob(found[0]);
      expectSameJob(readJob((await stored())[0]));
      expect(await db.$count(jobs, inArray(jobs.big, [job.big]))).toBe(2);
    });

    test('a custom type over an open enum keeps an unknown value', async () => {
      const Wire = openEnum(Mode);
      const jobs = pgTable('jobs', { note: column('text', Wire) });
      const note = Wire('turbo');
      const [found] = await drizzle(pool).insert(jobs).values({ note }).returning();
      expect(found.note).toBe(note);
    });

    test("its own columns store the value over pg, but an array's items as they print", async () => {
      const jobs = pgTable('jobs', { note: text(), notes: text().array() });
      const given = { note: Note.ODD, notes: [Note.ODD] };
      await drizzle(pool)
        .insert(jobs)
        .values([given, toPlain(given)]);
      expect(await drizzle(pool).select().from(jobs)).toEqual([
        { note: Note.ODD.value, notes: ['Note.ODD'] },
        { note: Note.ODD.value, notes: [Note.ODD.value] },
      ]);
    });
  });

  test('Kysely', async () => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
    await db
      .insertInto('jobs')
      .values({ ...job, big: toSigned(job.big) })
      .execute();
    const query = db.selectFrom('jobs').selectAll().where('mode', 'in', [Mode.SAFE]);
    expectSameJob(readJob(await query.where('note', '=', Note.ODD).executeTakeFirst()));
  });

  describe('pg-promise', () => {
    const pgp = pgPromise({ noWarnings: true });
    let db: pgPromise.IDatabase<object>;
    beforeAll(() => {
      db = pgp(settings());
    });
    afterAll(() => db.$pool.end());

    test('each type of column gives the same member back', async () => {
      await db.none(pgp.helpers.insert({ ...job, big: toSigned(job.big) }, null, 'jobs'));
      const query = 'select * from jobs where mode in ($1:list) and note = $2';
      expectSameJob(readJob(await db.one(query, [[...Mode], Note.ODD])));
    });

    test('a member with a field called rawType stays text', async () => {
      const { SUM } = Enum('Column', { SUM: ['1 + 1', 'integer'] }, { init: 'value rawType' });
      expect(await db.one('select $1 as alone', SUM)).toEqual({ alone: '1 + 1' });
      const named = await db.one('select $(one) as one, $(list) as list', {
        one: SUM,
        list: [SUM],
      });
      expect(named).toEqual({ one: '1 + 1', list: ['1 + 1'] });
    });

    test("pg-promise's own symbol asks for raw SQL", async () => {
      class Sql extends Enum {
        [pgp.as.ctf.rawType] = true;
      }
      const { SUM } = Sql.define('Sql', { SUM: '1 + 1' });
      expect(await db.one('select $1 as sum', [SUM])).toEqual({ sum: 2 });
    });
  });

  test('postgres.js', async ({ onTestFinished }) => {
    const sql = postgres(settings());
    onTestFinished(() => sql.end());
    const [asIs] = await sql`select ${Mode.FAST}::text as mode, ${Note.ODD}::text as note`;
    expect(asIs).toEqual({ mode: 'fast', note: 'Note.ODD' });
    const plain = toPlain({ ...job, big: toSigned(job.big), extra: sql.json(job.extra) });
    await sql`insert into jobs ${sql(plain)}`;
    expectSameJob(readJob((await sql`select * from jobs`)[0]));
  });
}
