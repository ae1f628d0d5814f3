import { AttributeError } from '@pyenum/builtins';
import * as messages from './messages.ts';
import type { Entry } from './source.ts';

/** Puts an entry on its owner. Only a setter can make an assignment throw in sloppy mode. */
export function bind(target: object, owner: string, { name, value, skipped }: Entry): void {
  const set = () => {
    throw new AttributeError(messages.rebind(owner, name));
  };
  Object.defineProperty(
    target,
    name,
    skipped
      ? { value, writable: true, configurable: true }
      : { get: () => value, set, enumerable: true, configurable: false },
  );
}
