import { aliasOf, Enum, type MemberOf } from '@pyenum/enum-core';
import { expectTypeOf, test } from 'vitest';

const Color = Enum('Color', { RED: 1, GREEN: 2, BLUE: 3, CRIMSON: aliasOf('RED') });
declare const color: MemberOf<typeof Color>;

test('it gives what any arm returns, and an arm gets its own member', () => {
  const result = color.match({
    RED: () => 'stop',
    GREEN: (green) => [green.value],
    BLUE: () => true,
  });
  expectTypeOf(result).toEqualTypeOf<string | 2[] | boolean>();
});

test('a wanted type reaches the arms', () => {
  const sign: 'stop' | 'go' = color.match({
    RED: () => 'stop',
    GREEN: () => 'go',
    BLUE: () => 'go',
  });
  const other: 'stop' | 'go' = color.match({ RED: () => 'stop' }, () => 'go');
  expectTypeOf([sign, other]).toEqualTypeOf<('stop' | 'go')[]>();
  // @ts-expect-error one arm gives something else
  const _: string = color.match({ RED: () => 'stop', GREEN: () => 'go', BLUE: () => 3 });
});

test('it is exhaustive without a fallback', () => {
  // @ts-expect-error BLUE is missing
  color.match({ RED: () => 1, GREEN: () => 2 });
  // @ts-expect-error PINK is not a member
  color.match({ RED: () => 1, GREEN: () => 2, BLUE: () => 3, PINK: () => 4 });
  // @ts-expect-error an alias's arm would never run
  color.match({ CRIMSON: () => 1 }, () => 2);
  // @ts-expect-error an arm is a function
  color.match({ RED: 1, GREEN: 2, BLUE: 3 });
});

test('a narrowed member needs only its own arms', () => {
  if (color.name !== 'RED') color.match({ GREEN: () => 2, BLUE: () => 3 });
  Color.RED.match({ RED: () => 1, GREEN: () => 2, BLUE: (blue) => blue.name });
});

test('the fallback gets the other members', () => {
  const result = color.match({ RED: (red) => red.name }, (other) => other.value);
  expectTypeOf(result).toEqualTypeOf<'RED' | 2 | 3>();
  // @ts-expect-error a misspelt arm
  color.match({ READ: () => 1 }, () => 2);
});

test('an open enum needs a fallback', () => {
  const open = Enum('Open', ['A'] as string[])(1);
  expectTypeOf(open.match({ A: (a) => a.name }, () => 0)).toEqualTypeOf<string | number>();
  // @ts-expect-error the compiler does not know its names
  open.match({ A: () => 1 });
});

test('it works on this in a base class', () => {
  class Light extends Enum {
    get stops() {
      return this.match({ RED: () => true }, () => false);
    }
  }
  expectTypeOf(Light.define('Light', 'RED GREEN').RED.stops).toEqualTypeOf<boolean>();
});
