import assert from 'node:assert';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { dehydrate, hydrate, QueryClient } from '@tanstack/react-query';
import * as toolkit from 'es-toolkit';
import { produce } from 'immer';
import { klona } from 'klona';
import { klona as klonaJson } from 'klona/json';
import lodash from 'lodash';
import * as R from 'ramda';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import rfdc from 'rfdc';
import { expect, onTestFinished, test, vi } from 'vitest';
import { computed, reactive } from 'vue';
import { Big, job, Mode, Perm, Pri, VALUES } from '../fixtures/value-enums.cjs';

const cloners = {
  "lodash's clone": lodash.clone,
  "lodash's cloneDeep": lodash.cloneDeep,
  "lodash's merge": (data) => lodash.merge({}, { data }).data,
  "es-toolkit's clone": toolkit.clone,
  "es-toolkit's cloneDeep": toolkit.cloneDeep,
  "es-toolkit's merge": (data) => toolkit.merge({}, { data }).data,
  klona,
  'klona/json': klonaJson,
  Ramda: R.clone,
  rfdc: rfdc(),
};

test.for(Object.entries(cloners))('%s keeps a member, by itself or in data', ([, clone]) => {
  expect(Object.values(job).map((member) => clone(member))).toEqual(Object.values(VALUES));
  expect(clone({ list: [job], big: Big.TOP })).toEqual({ list: [VALUES], big: 1n << 63n });
});

test('React shows a member as its value', () => {
  const shown = Object.values({ ...job, note: ' ' });
  expect(renderToStaticMarkup(createElement('b', null, ...shown))).toBe('<b>safe 05</b>');
});

test('Vue follows a member', () => {
  const state = reactive({ ...job });
  const isSafe = computed(() => state.mode === Mode.SAFE);
  expect(isSafe.value).toBe(true);
  state.mode = Mode.FAST;
  expect(isSafe.value).toBe(false);
});

test('immer sees a change of member, and no other', () => {
  const set = (changes) => produce({ job }, (draft) => void Object.assign(draft.job, changes)).job;
  expect(set({ perm: Perm.X | Perm.R })).toBe(job);
  expect(set({ pri: Pri.HIGH })).toEqual({ ...VALUES, pri: 2 });
});

test('Redux Toolkit holds members with no warning, but for a bigint', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => error.mockRestore());
  const reducers = { hold: (_, { payload }) => payload };
  const { actions, reducer } = createSlice({ name: 'job', initialState: {}, reducers });
  const store = configureStore({ reducer });
  store.dispatch(actions.hold(job));
  expect([store.getState(), error.mock.calls]).toEqual([VALUES, []]);
  store.dispatch(actions.hold({ big: Big.LOW }));
  expect(String(error.mock.calls)).toMatch('non-serializable');
});

test('TanStack Query finds a key by its members, also once it has come from a server', () => {
  const [server, client] = [new QueryClient(), new QueryClient()];
  onTestFinished(() => void [server.clear(), client.clear()]);
  server.setQueryData(['jobs', Mode.SAFE, job], 'safe jobs');
  server.setQueryData(['jobs', Mode.FAST, job], 'fast jobs');
  hydrate(client, JSON.parse(JSON.stringify(dehydrate(server))));
  const find = (...queryKey) => client.getQueriesData({ queryKey }).map(([, data]) => data);
  expect(find('jobs', Mode.SAFE, { pri: Pri.LOW, perm: Perm.R | Perm.X })).toEqual(['safe jobs']);
  expect(find('jobs', Mode.SAFE, { pri: Pri.HIGH })).toEqual([]);
  expect(() => client.setQueryData([Big.LOW], 'wide')).toThrow('BigInt');
});

test('node:assert takes a member for its value', () => {
  assert.deepStrictEqual(job, VALUES);
  expect(() => assert.deepStrictEqual({ ...job, pri: Pri.HIGH }, job)).toThrow(
    assert.AssertionError,
  );
});
