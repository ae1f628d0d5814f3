import { join } from 'node:path';
import { toPlain } from '@pyenum/enum-core';
import mongoose from 'mongoose';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  Big,
  Color,
  integers,
  Mode,
  Note,
  Perm,
  Pri,
  texts,
  valuesOf,
} from '../libraries/fixtures/members.js';
import values from '../libraries/fixtures/value-enums.cjs';
import { fromCondaForge } from '../provide.js';
import { runServer } from './server.ts';

const folder = runServer((folder) => ({
  command: join(fromCondaForge('mongodb', ['mongodb=8.0']), 'bin/mongod'),
  args: ['--dbpath', folder, '--bind_ip', `${folder}/db.sock`, '--unixSocketPrefix', folder],
  ready: /Waiting for connections/,
}));

describe('MongoDB', () => {
  beforeAll(() => {
    const socket = encodeURIComponent(join(folder, 'db.sock'));
    return mongoose.connect(`mongodb://${socket}/shop`, { useBigInt64: true });
  });
  afterAll(() => mongoose.disconnect());

  test('mongodb', async () => {
    const jobs = mongoose.connection.getClient().db().collection('driver');
    await jobs.insertOne({ texts, integers, mode: Mode.FAST, big: Big.HIGH.or(Big.LOW) });
    const stored = await jobs.findOne({ mode: { $in: [Mode.FAST] }, texts: Note.ODD });
    expect([stored.texts, stored.integers]).toEqual([valuesOf(texts), valuesOf(integers)]);
    expect(Big(stored.big)).toBe(Big.HIGH.or(Big.LOW));
    await expect(jobs.insertOne({ big: Big.TOP })).rejects.toThrow('signed 64-bit integer');
    expect(await jobs.countDocuments()).toBe(1);
  });

  test("mongodb stores and finds a value enum's members", async () => {
    const jobs = mongoose.connection.getClient().db().collection('values');
    await jobs.insertOne({ ...values.job, big: values.Big.HIGH });
    const filter = { mode: values.Mode.SAFE, perm: { $bitsAllSet: values.Perm.X } };
    const stored = await jobs.findOne(filter, { projection: { _id: false } });
    expect(stored).toEqual({ ...values.VALUES, big: 1n << 62n });
  });

  test("mongoose's enum takes a value enum, and every path stores its values", async () => {
    const { Mode, Pri, Big, job, VALUES } = values;
    const paths = {
      mode: { type: String, enum: Mode },
      pri: { type: Number, enum: Pri },
      modes: [{ type: String, enum: Mode }],
    };
    const schema = new mongoose.Schema({ ...paths, note: String, perm: Number, big: BigInt });
    const Task = mongoose.model('Task', schema);
    await Task.create({ ...job, modes: [Mode.FAST], big: Big.HIGH });
    const stored = await Task.findOne({ mode: Mode.SAFE, pri: Pri.LOW }, '-_id -__v').lean();
    expect(stored).toEqual({ ...VALUES, modes: ['fast'], big: 1n << 62n });
    for (const bad of [{ mode: 'SAFE' }, { pri: 1 }, { modes: ['Mode'] }]) {
      await expect(Task.create(bad)).rejects.toThrow('is not a valid enum value');
    }
  });

  describe('mongoose', () => {
    const Job = mongoose.model(
      'Job',
      new mongoose.Schema({ text: String, number: Number, big: BigInt, mixed: {} }),
    );
    const store = async (job) => Job.findById((await Job.create(job))._id).lean();

    test('a StrEnum, an IntEnum and any member in a Mixed path are stored as values', async () => {
      const stored = await store({ text: Mode.FAST, number: Pri.HIGH, mixed: { texts, integers } });
      expect([stored.text, stored.number]).toEqual(['fast', 2]);
      expect(stored.mixed).toEqual({ texts: valuesOf(texts), integers: valuesOf(integers) });
    });

    test('other members are stored in a String path as they print, and refused as numbers', async () => {
      expect((await store({ text: Note.ODD })).text).toBe('Note.ODD');
      await expect(store({ number: Color.RED })).rejects.toThrow('Cast to Number failed');
      await expect(store({ big: Big.MID })).rejects.toThrow('Cast to BigInt failed');
    });

    test('after toPlain, every path has the value', async () => {
      const stored = await store(toPlain({ text: Note.ODD, number: Perm(3), big: Big.MID }));
      expect(Note(stored.text)).toBe(Note.ODD);
      expect(Perm(stored.number)).toBe(Perm(3));
      expect(Big(stored.big)).toBe(Big.MID);
      await expect(store(toPlain({ big: Big.TOP }))).rejects.toThrow('Cast to BigInt failed');
    });
  });
});
