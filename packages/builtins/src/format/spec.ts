import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';

const MAX_COUNT = 1_000_000;

/** A format specification, taken apart. A part that was left out is `''`, unless it has a default. */
export interface Spec {
  readonly fill: string;
  readonly align: string;
  readonly sign: string;
  readonly coerceZero: boolean;
  readonly alternate: boolean;
  readonly width: number;
  readonly grouping: string;
  readonly precision: number | undefined;
  readonly fractionGrouping: string;
  readonly type: string;
}

/**
 * Reads `[[fill]align][sign][z][#][0][width][grouping][.[precision][grouping]][type]`, finding
 * faults in the order that CPython does.
 */
export function parseSpec(text: string, defaultType: string, typeName: string): Spec {
  let rest = text;
  const take = (pattern: RegExp): string => {
    const taken = pattern.exec(rest)?.[0] ?? '';
    rest = rest.slice(taken.length);
    return taken;
  };
  const takeCount = (what: string): number | undefined => {
    let count: number | undefined;
    for (let digit = take(/^\p{Nd}/u); digit; digit = take(/^\p{Nd}/u)) {
      count = (count ?? 0) * 10 + digitValue(digit);
      if (count > MAX_COUNT) throw new ValueError(messages.pastFormatLimit(what));
    }
    return count;
  };
  const takeGrouping = (): string => {
    if (take(/^(,_|_,)/)) throw new ValueError(messages.BOTH_SEPARATORS);
    return take(/^[,_]/);
  };

  const fill = take(/^.(?=[<>=^])/su);
  const align = take(/^[<>=^]/);
  const sign = take(/^[-+ ]/);
  const coerceZero = take(/^z/) !== '';
  const alternate = take(/^#/) !== '';
  const zero = take(/^0/);
  const width = takeCount('width') ?? 0;
  const grouping = takeGrouping();
  const point = take(/^\./);
  const precision = point ? takeCount('precision') : undefined;
  const fractionGrouping = point && takeGrouping();
  if (point && precision === undefined && !fractionGrouping) {
    throw new ValueError(messages.MISSING_PRECISION);
  }
  const type = take(/^./su) || defaultType;
  if (rest) throw new ValueError(messages.invalidSpec(text, typeName));

  if (grouping && !(grouping === '_' ? 'deEfFgG%\0boxX' : 'deEfFgG%\0').includes(type)) {
    throw new ValueError(messages.cannotGroup(grouping, type));
  }
  if (fractionGrouping && type === 'n') {
    throw new ValueError(messages.cannotGroup(fractionGrouping, type));
  }
  return {
    fill: fill || zero || ' ',
    align: align || (defaultType === 's' ? '<' : zero ? '=' : '>'),
    sign,
    coerceZero,
    alternate,
    width,
    grouping,
    precision,
    fractionGrouping,
    type,
  };
}

/** Python reads the digits of any script. Unicode keeps each script's in a row, from 0 to 9. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}
