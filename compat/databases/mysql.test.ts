import { execFileSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { toPlain } from '@pyenum/enum-core';
import mysql from 'mysql2/promise';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Big, Mode, Note, Perm } from '../libraries/fixtures/members.js';
import values from '../libraries/fixtures/value-enums.cjs';
import { fromCondaForge } from '../provide.js';
import { runServer } from './server.ts';

const folder = runServer((folder) => {
  const command = join(fromCondaForge('mysql', ['mysql-server']), 'bin/mysqld');
  const data = ['--no-defaults', `--user=${userInfo().username}`, `--datadir=${folder}/data`];
  execFileSync(command, [...data, '--initialize-insecure'], { stdio: 'pipe' });
  return {
    command,
    args: [...data, '--skip-networking', '--mysqlx=OFF', `--socket=${folder}/socket`],
    ready: /ready for connections/,
  };
});

describe('mysql2', () => {
  let db: mysql.Connection;

  beforeAll(async () => {
    const socketPath = join(folder, 'socket');
    db = await mysql.createConnection({ socketPath, user: 'root', supportBigNumbers: true });
    await db.query('create database shop');
    await db.query('use shop');
    const columns = 'note text, mode enum(?), perm integer, big bigint unsigned';
    await db.query(`create table jobs (${columns})`, [Mode.values]);
  });
  afterAll(() => db.end());

  /** The row that the insert of these values leaves. */
  async function store(method, row) {
    await db.query('delete from jobs');
    await db[method]('insert into jobs values (?, ?, ?, ?)', row);
    return (await db.query('select * from jobs'))[0][0];
  }

  test('query stores a member as it prints, and execute as JSON', async () => {
    expect((await store('query', [Note.ODD, null, null, null])).note).toBe('Note.ODD');
    expect((await store('execute', [Mode.FAST, null, null, null])).note).toBe('"fast"');
  });

  test.each(['query', 'execute'])("%s stores a value enum's members", async (method) => {
    const { note, mode, perm } = values.job;
    expect(await store(method, [note, mode, perm, values.Big.TOP])).toEqual({
      note: values.VALUES.note,
      mode: 'safe',
      perm: 5,
      big: '9223372036854775808',
    });
  });

  test.each(['query', 'execute'])('%s stores the values after toPlain', async (method) => {
    const stored = await store(method, toPlain([Note.ODD, Mode.SAFE, Perm(3), Big.all]));
    expect(Note(stored.note)).toBe(Note.ODD);
    expect(Mode(stored.mode)).toBe(Mode.SAFE);
    expect(Perm(stored.perm)).toBe(Perm(3));
    expect(Big(BigInt(stored.big))).toBe(Big.all);
  });
});
