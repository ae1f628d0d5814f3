import { OFFER_BITS } from '@pyenum/internal/brands';
import { isArrayOrSet } from '@pyenum/internal/objects';
import { owns } from '../../lookup/by-value.ts';
import { notValid } from '../../messages.ts';
import type { Registry } from '../../registry/registry.ts';
import { flagsTooOld, thousands } from '../messages.ts';
import { parseAs, parseEach } from './read-text.ts';
import { builtIns, isUnknownTo, type Opening } from './scope.ts';

type Taker = ((bits: bigint) => unknown) | undefined;

/**
 * The `parse` of an open flag. The flag reads the text, so that both take and refuse the same
 * notations, and the view takes the bits before the boundary can refuse or trim them.
 */
export function openFlagParser(registry: Registry, get: Opening['get']): Opening['parse'] {
  const { name, type } = registry;
  const whole = builtIns(type);
  const offerTo: ((taker: Taker) => Taker) | undefined = Reflect.get(whole, OFFER_BITS);

  const withTaker = (taker: Taker, action: () => unknown): unknown => {
    if (!offerTo) throw flagsTooOld(name);
    const before = offerTo(taker);
    try {
      return action();
    } finally {
      offerTo(before);
    }
  };
  // The `missing` hook gets the flag's own type of value.
  const asValue = (bits: bigint): number | bigint =>
    typeof whole.all.value === 'number' && Number.isSafeInteger(Number(bits)) ? Number(bits) : bits;
  const take = (bits: bigint): unknown =>
    // A `missing` hook may itself call the flag's `parse`, and must not get unknown bits from it.
    withTaker(undefined, () => {
      const flag = get(asValue(bits));
      if (!flag) throw notValid(name, bits);
      // A value alias does not stand for a list of names that has the same bits.
      return owns(type, flag) && whole.has(bits) ? undefined : flag;
    });
  const parseText = (text: string): unknown => {
    const flag = withTaker(take, () => parseAs(type, text));
    // With every bit allowed, nothing shows that `16,384` was not meant as `16|384`.
    if (isUnknownTo(registry, flag) && /\d,\d{3}(?!\d)/.test(text)) throw thousands(name, text);
    return flag;
  };
  const parseOne = (given: unknown): unknown => {
    if (typeof given === 'string') return parseText(given);
    if (typeof given !== 'object' && Number(given) < 0) return parseText(`${given}`);
    // `CONFORM` would trim the integers that the view cannot keep, and those in a list in a list.
    if (typeof given === 'bigint') return get(asValue(given));
    return isArrayOrSet(given) ? undefined : (get(given) ?? parseAs(type, given));
  };
  return (given) => (isArrayOrSet(given) ? parseEach([...given], parseOne) : parseOne(given));
}
