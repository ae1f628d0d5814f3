import type { Loose } from '../../../api.ts';
import type { Expect } from '../../../expect.ts';

/** Each text gives the member with that name, from `parse` and from `tryParse`. */
export function expectReadings(expect: Expect, type: Loose, readings: Record<string, string[]>) {
  for (const [name, texts] of Object.entries(readings)) {
    for (const text of texts)
      expect.equal(
        [type.parse(text), type.tryParse(text)],
        [type[name], type[name]],
        JSON.stringify(text),
      );
  }
}

/** No text gives a member. */
export function expectMisses(expect: Expect, type: Loose, texts: string[]) {
  for (const text of texts) expect.same(type.tryParse(text), undefined, JSON.stringify(text));
}
