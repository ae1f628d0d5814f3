import { unknownName } from '../messages.ts';
import { owns, type Searched } from './by-value.ts';

/** `E.fromName(name)` where no member has the name. As in aenum, any result but a member is a miss. */
export function missingName({ type, options }: Searched, name: unknown): unknown {
  const supplied = typeof name === 'string' && options.missingFromName?.call(type, name);
  if (owns(type, supplied)) return supplied;
  throw unknownName(name);
}
