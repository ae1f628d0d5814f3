import type { Api, Loose } from '../../../api.ts';
import { type Draft, port } from '../../../case.ts';

/** Ports the tests that upstream has both for `unique` and for `verify(UNIQUE)`. */
function portUnique(
  owner: string,
  found: string,
  check: (api: Api, type: Loose) => Loose,
): Draft[] {
  return [
    port(`${owner}.test_unique_clean`, (api, expect) => {
      const Assorted = api.Enum('Assorted', { a: 1, b: 'two', c: 4.5 });
      const Counted = api.IntEnum('Counted', { a: 1, b: 2, c: 3 });
      expect.same(check(api, Assorted), Assorted);
      expect.same(check(api, Counted), Counted);
    }),

    port(`${owner}.test_unique_dirty`, (api, expect) => {
      expect.throws(
        () => check(api, api.Enum('Once', { a: 1, b: 'two', c: 1 })),
        api.ValueError,
        `${found} found in <enum 'Once'>: c -> a`,
      );
      expect.throws(
        () => check(api, api.IntEnum('Twice', { a: 1, b: 1, c: 3, d: 3 })),
        api.ValueError,
        `${found} found in <enum 'Twice'>: b -> a, d -> c`,
      );
    }),

    port(`${owner}.test_unique_with_name`, (api, expect) => {
      const Column = api.Enum('Column', { id: 1, title: 'two', name: 3 });
      const Cell = api.IntEnum('Cell', { id: 1, name: 2, row: 3, value: 4 });
      for (const type of [Column, Cell]) {
        expect.same(check(api, type), type);
        expect.same(api.verify(type, api.UNIQUE), type);
      }
    }),
  ];
}

export const uniqueCases = [
  portUnique('TestUnique', 'duplicate values', ({ unique }, type) => unique(type)),
  portUnique('TestVerify', 'aliases', ({ UNIQUE, verify }, type) => verify(type, UNIQUE)),
];
