import { Enum, extendEnum, IntEnum } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';
import { HTTPStatus } from '@pyenum/http-status';
import { enableMapSet, produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { computed, reactive, readonly, ref } from 'vue';

enableMapSet();

const Color = Enum('Color', { RED: [255, 0, 0], GREEN: [0, 255, 0] });
const Level = IntEnum('Level', 'LOW HIGH');
const Perm = Flag('Perm', 'R W X');

describe.each([
  ['an enum', Color.RED, Color.GREEN],
  ['an IntEnum', Level.LOW, Level.HIGH],
  ['a combination of flags', Perm(3), Perm(5)],
  ['a status', HTTPStatus.OK, HTTPStatus.GONE],
])('%s', (_name, first, second) => {
  const makeState = () => ({ one: first, list: [first], map: new Map([[first, first]]) });

  test('keeps its identity in Vue', () => {
    const state = reactive(makeState());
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

  test('keeps its identity in an immer draft', () => {
    const state = makeState();
    const same = produce(state, (draft) => {
      for (const read of [draft.one, draft.list[0], draft.map.get(first)]) expect(read).toBe(first);
      draft.one = first;
    });
    expect(same).toBe(state);
  });

  test("keeps its identity in immer's result", () => {
    const next = produce(makeState(), (draft) => {
      draft.one = second;
      draft.list.push(second);
    });
    for (const read of [next.one, next.list[1]]) expect(read).toBe(second);
    for (const read of [next.list[0], next.map.get(first)]) expect(read).toBe(first);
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
