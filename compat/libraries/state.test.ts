import { createRequire } from 'node:module';
import { extendEnum, isMember, toPlain } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { NamedTuple } from '@pyenum/named-tuple';
import { configureStore, createSlice, isPlain } from '@reduxjs/toolkit';
import { enableMapSet, produce } from 'immer';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { computed, reactive, readonly, ref } from 'vue';

enableMapSet();

const pairs = Object.entries(createRequire(import.meta.url)('./fixtures/every-member.cjs')());
const stateOf = (member) => ({ one: member, list: [member], map: new Map([[member, member]]) });

describe('Vue', () => {
  test.for(pairs)('%s: a member keeps its identity', ([, [first, second]]) => {
    const state = reactive(stateOf(first));
    const reads = [
      state.one,
      state.list[0],
      state.map.get(first),
      readonly(state).one,
      ref(first).value,
    ];
    for (const read of reads) expect(read).toBe(first);
    const isFirst = computed(() => state.one === first);
    expect(isFirst.value).toBe(true);
    state.one = second;
    expect(isFirst.value).toBe(false);
  });
});

describe('immer', () => {
  // immer hands out a draft of every array, map and set.
  const undrafted = pairs.filter(([kind]) => !/^mixin\((Array|Map|Set)/.test(kind));

  test.for(undrafted)('%s: a member keeps its identity in a draft', ([, [first]]) => {
    const state = stateOf(first);
    const same = produce(state, (draft) => {
      for (const read of [draft.one, draft.list[0], draft.map.get(first)]) expect(read).toBe(first);
      draft.one = first;
    });
    expect(same).toBe(state);
  });

  test.for(pairs)('%s: a member keeps its identity in the result', ([, [first, second]]) => {
    const next = produce(stateOf(first), (draft) => {
      draft.one = second;
      draft.list.push(second);
    });
    for (const read of [next.one, next.list[1]]) expect(read).toBe(second);
    for (const read of [next.list[0], next.map.get(first)]) expect(read).toBe(first);
  });

  test('a tuple has its fields in a draft', () => {
    const Point = NamedTuple('Point', 'x y');
    const next = produce({ at: Point(1, 2) }, (draft) => {
      draft.at = draft.at.replace({ y: draft.at.x + 4 });
    });
    expect(next.at).toStrictEqual(Point(1, 5));
  });
});

describe('Redux Toolkit', () => {
  const { actions, reducer } = createSlice({
    name: 'held',
    initialState: { item: null },
    reducers: {
      hold(state, { payload }) {
        state.item = payload;
      },
    },
  });

  /** What a store holds after it is sent an item, and whether it complained. */
  function send(item, serializableCheck = true) {
    const error = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    onTestFinished(() => error.mockRestore());
    const middleware = (standard) => standard({ serializableCheck });
    const store = configureStore({ reducer, middleware });
    error.mockClear();
    store.dispatch(actions.hold(item));
    return { held: store.getState().item, warned: /non-serializable/.test(error.mock.calls) };
  }

  const plain = pairs.filter(([kind]) => !kind.startsWith('mixin'));

  test.for(plain)('%s: a member is kept, with a warning that can be lifted', ([, [member]]) => {
    const isSerializable = (value) => isMember(value) || isPlain(value);
    const getEntries = (value) => (isMember(value) ? [] : Object.entries(value));
    expect(send(member)).toEqual({ held: member, warned: true });
    expect(send(member, { isSerializable, getEntries })).toEqual({ held: member, warned: false });
  });

  test('its value brings no warning', () => {
    expect(send(toPlain({ perm: Flag('Perm', 'R W')(3) }))).toEqual({
      held: { perm: 3 },
      warned: false,
    });
  });
});

test('an enum still works after immer has frozen a state that holds its member', () => {
  const Open = Flag('Open', 'A B C');
  const state = produce({}, (draft) => {
    draft.flags = Open.A;
  });
  expect(state.flags.or(Open.C)).toBe(Open(5));
  expect(extendEnum(Open, 'D', 8).or(state.flags).name).toBe('A|D');
});
