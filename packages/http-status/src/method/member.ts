import { StrEnum, staticsOf } from '@pyenum/enum-core';
import type { MethodDetails, MethodTraits } from '../types/method.ts';

/** A member of `HTTPMethod`, or of an enum merged from it. */
export class Method extends StrEnum implements MethodDetails {
  declare readonly description: string;
  declare readonly isSafe: boolean;
  declare readonly isIdempotent: boolean;

  constructor(_value: string, description: string, traits?: MethodTraits) {
    super();
    this.description = description;
    this.isSafe = traits?.isSafe ?? false;
    this.isIdempotent = traits?.isIdempotent ?? this.isSafe;
  }

  override repr(): string {
    // The unknown value of an open enum has no name.
    if (this.name === null) return super.repr();
    const { name } = staticsOf(this.constructor) as { name: string };
    return `<${name}.${this.name}>`;
  }
}
