import type { Api } from '../../../api.ts';
import { own } from '../../../case.ts';

export const perm = ({ Flag }: Api) => Flag('Perm', { R: 1, W: 2, X: 4, READ_ALL: 8, CAFÉ: 16 });

/** A case in which each text is read as the flag with the value beside it. */
export const reads = (title: string, table: Record<string, number>) =>
  own(title, (api, expect) => {
    const Perm = perm(api);
    for (const [text, value] of Object.entries(table)) {
      expect.same(Perm.tryParse(text), Perm(value), JSON.stringify(text));
    }
  });

/** A case in which each text is refused with the message beside it. */
export const refuses = (title: string, table: Record<string, string | RegExp>) =>
  own(title, (api, expect) => {
    const Perm = perm(api);
    for (const [text, message] of Object.entries(table)) {
      expect.throws(() => Perm.parse(text), api.ValueError, message);
      expect.same(Perm.tryParse(text), undefined, JSON.stringify(text));
    }
  });
