import { IntEnum } from '@pyenum/enum-core';
import type { StatusDetails } from '../types/status.ts';

/** A member of `HTTPStatus`, or of an enum merged from it. */
export class Status extends IntEnum implements StatusDetails {
  declare readonly value: number;
  declare readonly phrase: string;
  declare readonly description: string;

  constructor(_code: number, phrase: string, description = '') {
    super();
    this.phrase = phrase;
    this.description = description;
  }

  get isInformational(): boolean {
    return classOf(this.value) === 100;
  }

  get isSuccess(): boolean {
    return classOf(this.value) === 200;
  }

  get isRedirection(): boolean {
    return classOf(this.value) === 300;
  }

  get isClientError(): boolean {
    return classOf(this.value) === 400;
  }

  get isServerError(): boolean {
    return classOf(this.value) === 500;
  }

  get allowsBody(): boolean {
    return !this.isInformational && ![204, 205, 304].includes(this.value);
  }
}

/** The first code of a code's class: 400 for 404. */
export function classOf(code: number): number {
  return code - (code % 100);
}

/** Whether a value is a number of three digits. */
export function isCode(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 100 && (value as number) <= 999;
}
