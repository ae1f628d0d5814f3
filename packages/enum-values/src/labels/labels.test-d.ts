import { type Choice, choices, intEnum, intFlag, labelOf, strEnum } from '@pyenum/enum-values';
import { expectTypeOf, test } from 'vitest';

const Status = strEnum('Status', 'DRAFT SENT');
const Step = intEnum('Step', 'ONE TWO');
const Perm = intFlag('Perm', 'READ WRITE');

declare enum Native {
  Low = 0,
  High = 1,
}

test('choices have the values of the enum', () => {
  expectTypeOf(choices(Status)).toEqualTypeOf<Choice<'draft' | 'sent'>[]>();
  expectTypeOf(choices(Step, {})).toEqualTypeOf<Choice<1 | 2>[]>();
  expectTypeOf(choices(Perm)).toEqualTypeOf<Choice<number>[]>();
  expectTypeOf(choices(Native)).toEqualTypeOf<Choice<Native.Low | Native.High>[]>();
});

test('current adds its type, less what means that nothing is chosen', () => {
  const held = null as 'draft' | '' | null | undefined;
  expectTypeOf(choices(Status, { current: held })).toEqualTypeOf<Choice<'draft' | 'sent'>[]>();
  expectTypeOf(choices(Status, { current: 'paused' })).toEqualTypeOf<
    Choice<'draft' | 'sent' | 'paused'>[]
  >();
  expectTypeOf(choices(Status, { current: String(held) })).toEqualTypeOf<Choice<string>[]>();
  // @ts-expect-error: a list is no value
  choices(Status, { current: ['draft'] });
});

test('the label option gets a value and a name', () => {
  choices(Status, {
    label(value, name) {
      expectTypeOf(value).toEqualTypeOf<'draft' | 'sent'>();
      expectTypeOf(name).toEqualTypeOf<'DRAFT' | 'SENT'>();
      return undefined;
    },
  });
  // @ts-expect-error: a label is text
  choices(Step, { label: (value) => value });
  // @ts-expect-error: no such option
  choices(Step, { labels: {} });
});

test('labelOf takes any value of the same type', () => {
  expectTypeOf(labelOf(Status, 'paused')).toEqualTypeOf<string>();
  labelOf(Step, 7);
  labelOf(Perm, Perm.READ | Perm.WRITE);
  labelOf(Native, Native.Low);
  // @ts-expect-error: a number is no status
  labelOf(Status, 1);
  // @ts-expect-error: it would show as 'undefined'
  labelOf(Status, undefined);
});

test('labelOf takes the label option of choices', () => {
  labelOf(Status, 'paused', {
    label(value, name) {
      expectTypeOf(value).toEqualTypeOf<'draft' | 'sent'>();
      expectTypeOf(name).toEqualTypeOf<'DRAFT' | 'SENT'>();
      return undefined;
    },
  });
  // @ts-expect-error: a label is text
  labelOf(Step, 1, { label: (value) => value });
  // @ts-expect-error: no such option
  labelOf(Step, 1, { current: 1 });
  expectTypeOf(['draft'].map(labelOf.bind(null, Status))).toEqualTypeOf<string[]>();
});
