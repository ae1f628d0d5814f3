import { type KindContext, type KindHooks, staticsOf } from '@pyenum/enum-core';
import { MAX_TEXT } from '@pyenum/internal/text-limit';
import * as fail from '../messages.ts';
import { classOf, isCode, type Status } from './member.ts';
import { findPhrase, parseStatus, type Statuses } from './parse.ts';

// The reason phrase of RFC 9112. A line break in one would let it add headers to a response.
const PHRASE = /^[\t -~\x80-\xff]*$/;

/** All that makes an `IntEnum` one of statuses. */
export function statusHooks({ name: owner, type }: KindContext): KindHooks {
  const statuses = (): Statuses => staticsOf(type) as unknown as Statuses;

  const checkEntry = (name: string, args: readonly unknown[]): void => {
    const [code, phrase, description = ''] = args;
    if (typeof phrase !== 'string' || typeof description !== 'string' || args.length > 3) {
      throw fail.badEntry(owner, name, '[code, phrase, description?]', args);
    }
    if (!PHRASE.test(phrase)) throw fail.badPhrase(owner, name, phrase);
    const twin = statuses().get(code);
    if (twin && twin.phrase !== phrase) throw fail.codeInUse(owner, name, twin);
  };

  return {
    value(args, name) {
      const [code] = args;
      if (!isCode(code)) throw fail.badCode(owner, name, code);
      // A name that a merge repeats comes here and is never placed.
      if (args.length > 1) checkEntry(name, args);
      return code;
    },
    place(member, _twin, args): undefined {
      checkEntry(member.name as string, args);
    },
    parse: (text, find) => parseStatus(statuses(), text, find),
    statics: {
      nearest(code: unknown): unknown {
        // RFC 9110 has a client take a code past 599 for a server error.
        const unknown = isCode(code) && !statuses().has(code);
        return type(unknown ? Math.min(classOf(code), 500) : code);
      },
      fromPhrase(text: unknown): Status {
        if (typeof text === 'string' && text.length > MAX_TEXT) throw fail.phraseTooLong(owner);
        const found = typeof text === 'string' && findPhrase(statuses(), text);
        if (!found) throw fail.unknownPhrase(owner, text);
        return found;
      },
    },
  };
}
