import { FORMATTED, MEMBER } from '@pyenum/internal/brands';
import { isA, isObject } from '@pyenum/internal/objects';
import { typeName } from '@pyenum/internal/type-name';
import { ValueError } from '../errors.ts';
import * as messages from '../messages.ts';
import { formatFloat, NO_TYPE } from './float.ts';
import { formatInteger } from './integer.ts';
import { parseSpec } from './spec.ts';
import { formatString } from './string.ts';

/**
 * Python's `format`: applies a format specification to a string, a number, a bigint or a member.
 * A whole number is an integer. A class overrides it with a `format(spec)` method.
 *
 * @example
 * format(1234.5, '>10,.2f'); // '  1,234.50'
 * format(Color.RED, '*^13'); // '**Color.RED**'
 */
export function format(value: unknown, spec = ''): string {
  if (typeof spec !== 'string') throw new TypeError(messages.specNotText(typeName(spec)));
  return formatAs(value, spec, value);
}

/** Formats `value`. An error names the type of `subject`, which may be the member that holds it. */
function formatAs(value: unknown, spec: string, subject: unknown): string {
  if (isObject(value) && typeof value.format === 'function') {
    const text: unknown = value.format(spec);
    if (typeof text !== 'string') throw new TypeError(messages.resultNotText(typeName(text)));
    return text;
  }
  if (!spec) return String(value);
  if (isObject(value) && FORMATTED in value) {
    const shown = value[FORMATTED];
    const isText = typeof shown === 'string' && shown !== value[MEMBER];
    return formatAs(shown, spec, isText ? shown : value);
  }
  if (typeof value === 'string' || isA(value, Date)) {
    return formatText(String(value), spec, typeName(subject));
  }
  if (typeof value === 'number' || typeof value === 'bigint') {
    return formatNumber(value, spec, typeName(subject));
  }
  throw new TypeError(messages.unsupportedSpec(typeName(subject)));
}

function formatText(text: string, specText: string, name: string): string {
  const spec = parseSpec(specText, 's', name);
  if (spec.type !== 's') throw new ValueError(messages.unknownCode(spec.type, name));
  return formatString(text, spec);
}

function formatNumber(value: number | bigint, specText: string, name: string): string {
  const integral = typeof value === 'bigint' || Number.isInteger(value);
  const spec = parseSpec(specText, integral ? 'd' : NO_TYPE, name);
  if (integral && 'bcdnoxX'.includes(spec.type)) return formatInteger(BigInt(value), spec);
  if (!(integral ? 'eEfFgG%' : `eEfFgG%n${NO_TYPE}`).includes(spec.type)) {
    throw new ValueError(messages.unknownCode(spec.type, name));
  }
  const float = Number(value);
  if (integral && !Number.isFinite(float)) throw new ValueError(messages.TOO_LARGE_FOR_FLOAT);
  return formatFloat(float, spec);
}
