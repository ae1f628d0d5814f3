import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { toPlain } from '@pyenum/enum-core';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installed } from '../installed.ts';
import { Big, Mode, Note, Perm } from '../libraries/fixtures/members.js';
import values from '../libraries/fixtures/value-enums.cjs';

/** Install scripts do not run here, so the addon is built once, where `npm ci` leaves it alone. */
function buildAddon() {
  const { path, version } = installed('better-sqlite3', '.');
  const name = `better-sqlite3-${version}-${process.versions.modules}`;
  const cwd = join(import.meta.dirname, '../.programs', name);
  const addon = join(cwd, 'build/Release/better_sqlite3.node');
  if (!existsSync(addon)) {
    cpSync(path, cwd, { recursive: true });
    execFileSync('npm', ['run', 'build-release'], { cwd, stdio: 'pipe', maxBuffer: 1e8 });
  }
  return addon;
}

describe('better-sqlite3', () => {
  let db: Database.Database;

  beforeAll(() => {
    db = new Database(':memory:', { nativeBinding: buildAddon() }).defaultSafeIntegers();
    db.exec('create table jobs (note text, perm integer, big integer)');
  });
  afterAll(() => db.close());

  test('a member is refused, by position and by name', () => {
    expect(() => db.prepare('select ?').get(Mode.FAST)).toThrow('can only bind numbers');
    expect(() => db.prepare('select :a').get({ a: Mode.FAST })).toThrow('can only bind numbers');
  });

  test("a value enum's members are stored", () => {
    db.exec('create table tasks (mode text, note text, pri integer, perm integer, big integer)');
    const insert = db.prepare('insert into tasks values (:mode, :note, :pri, :perm, :big)');
    insert.run({ ...values.job, big: values.Big.HIGH });
    const stored = db.prepare('select * from tasks where perm & ?').get(values.Perm.X);
    expect(stored).toEqual({ ...values.VALUES, pri: 0n, perm: 5n, big: 1n << 62n });
  });

  test('after toPlain, the same members come back', () => {
    const insert = db.prepare('insert into jobs values (:note, :perm, :big)');
    const job = { note: Note.ODD, perm: Perm(3), big: Big.HIGH.or(Big.LOW) };
    insert.run(toPlain(job));
    const stored = db.prepare('select * from jobs').get();
    expect(Note(stored.note)).toBe(job.note);
    expect(Perm(stored.perm)).toBe(job.perm);
    expect(Big(stored.big)).toBe(job.big);
    expect(() => insert.run(toPlain({ ...job, big: Big.TOP }))).toThrow('bigint is too big');
  });
});
