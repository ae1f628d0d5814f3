// Run with the checks of object enums, on PGlite and on a real server.
import { strEnum, valuesOf } from '@pyenum/enum-values';
import { eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { bigint, integer, jsonb, pgEnum, pgTable, text } from 'drizzle-orm/pg-core';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import pgPromise from 'pg-promise';
import postgres from 'postgres';
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { Big, job, Mode, Note, Pri, VALUES } from '../fixtures/value-enums.cjs';

const speed = pgEnum('speed', Mode);

const SCHEMA = `
  create type speed as enum (${speed.enumValues.map(pg.escapeLiteral)});
  create table tasks (
    mode speed, note text, pri integer, perm integer, big bigint, notes text[], extra jsonb)`;

const task = { ...job, big: Big.HIGH | Big.LOW, notes: [Note.ODD, Note.NULL], extra: job };
const ROW = { ...VALUES, big: '4611686018427387905', notes: [VALUES.note, 'NULL'], extra: VALUES };

/** Declares the checks. `settings` gives those of a connection, once the database runs. */
export function checkValueEnums(settings) {
  let pool: pg.Pool;
  const stored = async (table = 'tasks') => (await pool.query(`select * from ${table}`)).rows;

  beforeAll(async () => {
    pool = new pg.Pool(settings());
    await pool.query(SCHEMA);
  });
  beforeEach(async () => void (await pool.query('delete from tasks')));
  afterAll(() => pool.end());

  const inserts = {
    pg: () =>
      pool.query('insert into tasks values ($1, $2, $3, $4, $5, $6, $7)', Object.values(task)),
    Kysely: () =>
      new Kysely({ dialect: new PostgresDialect({ pool }) })
        .insertInto('tasks')
        .values(task)
        .execute(),
    'pg-promise'() {
      const pgp = pgPromise({ noWarnings: true });
      const db = pgp(settings());
      onTestFinished(() => db.$pool.end());
      return db.none(pgp.helpers.insert(task, null, 'tasks'));
    },
    'postgres.js'() {
      const sql = postgres(settings());
      onTestFinished(() => sql.end());
      return sql`insert into tasks ${sql(task)}`;
    },
  };

  test.for(Object.entries(inserts))('%s stores the values', async ([, insert]) => {
    await insert();
    expect(await stored()).toEqual([ROW]);
  });

  test("Drizzle's own columns store the values, and pgEnum takes the enum", async () => {
    const tasks = pgTable('tasks', {
      mode: speed(),
      note: text(),
      pri: integer(),
      perm: integer(),
      big: bigint({ mode: 'bigint' }),
      notes: text().array(),
      extra: jsonb(),
    });
    const db = drizzle(pool);
    await db.insert(tasks).values(task);
    expect([speed.enumValues, await stored()]).toEqual([['fast', 'safe'], [ROW]]);
    expect(await db.select().from(tasks).where(eq(tasks.mode, Mode.SAFE))).toEqual([task]);
  });

  /** The repository of a new table that TypeORM makes with these columns. */
  async function repositoryOf(table, columns) {
    class Row {}
    PrimaryGeneratedColumn()(Row.prototype, 'id');
    for (const [name, options] of Object.entries(columns)) Column(options)(Row.prototype, name);
    Entity(table)(Row);
    const { host, port, user: username, database } = settings();
    const options = { host, port, username, database, poolSize: 1, entities: [Row] };
    const source = await new DataSource({ type: 'postgres', ...options }).initialize();
    onTestFinished(() => source.destroy());
    await source.synchronize();
    return source.getRepository(Row);
  }

  test('a TypeORM column takes the enum', async () => {
    const rows = await repositoryOf('orders', {
      mode: { type: 'enum', enum: Mode, default: Mode.FAST },
      modes: { type: 'enum', enum: Mode, array: true },
      pri: { type: 'enum', enum: Pri },
    });
    await rows.save({ modes: [Mode.SAFE], pri: Pri.LOW });
    const found = await rows.findOneBy({ mode: Mode.FAST, pri: Pri.LOW });
    expect({ ...found }).toEqual({ id: 1, mode: 'fast', modes: ['safe'], pri: 0 });
    await expect(rows.save({ modes: [], pri: 1 })).rejects.toThrow('invalid input value for enum');
  });

  test('an enum with an alias needs valuesOf, as PostgreSQL refuses a repeated value', async () => {
    const State = strEnum('State', { PAID: 'paid', SETTLED: 'paid' });
    expect(pgEnum('state', State).enumValues).toEqual(['paid', 'paid']);
    const make = (values) => repositoryOf('bills', { state: { type: 'enum', enum: values } });
    await expect(make(State)).rejects.toThrow(/duplicate key|more than once/);
    await (await make(valuesOf(State))).save({ state: State.SETTLED });
    expect(await stored('bills')).toEqual([{ id: 1, state: 'paid' }]);
  });
}
