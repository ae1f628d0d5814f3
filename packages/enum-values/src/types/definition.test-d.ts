import {
  type IntEnumType,
  intEnum,
  intFlag,
  type NameOf,
  type StrEnumType,
  strEnum,
  type ValueOf,
} from '@pyenum/enum-values';
import { expectTypeOf, test } from 'vitest';

declare enum Native {
  LOW = 0,
  HIGH = 1,
}
declare enum NativeText {
  YES = 'y',
}

test('a bare name is its lower case', () => {
  const Status = strEnum('Status', 'DRAFT IN_REVIEW');
  expectTypeOf(Status).toEqualTypeOf<{
    readonly DRAFT: 'draft';
    readonly IN_REVIEW: 'in_review';
  }>();
  expectTypeOf(strEnum('Status', ['DRAFT', 'IN_REVIEW'])).toEqualTypeOf(Status);
  expectTypeOf<ValueOf<typeof Status>>().toEqualTypeOf<'draft' | 'in_review'>();
  expectTypeOf<NameOf<typeof Status>>().toEqualTypeOf<'DRAFT' | 'IN_REVIEW'>();
});

test('names are split at commas and any white space, and not within a list', () => {
  const Step = intEnum('Step', ' A,B ,\n\tC\r\n,,D\u00a0E\u3000');
  expectTypeOf(Step).toEqualTypeOf<Readonly<{ A: 1; B: 2; C: 3; D: 4; E: 5 }>>();
  expectTypeOf(intEnum('Step', ['A B'])).toEqualTypeOf<{ readonly 'A B': 1 }>();
  expectTypeOf<keyof StrEnumType<' , '>>().toBeNever();
});

test('names are counted from any start', () => {
  type Values<Start extends number | bigint> = ValueOf<IntEnumType<'A B C', Start>>;
  expectTypeOf(intEnum('Step', ['A', 'B'], { start: 0 })).toEqualTypeOf<Readonly<{ A: 0; B: 1 }>>();
  expectTypeOf<Values<998>>().toEqualTypeOf<998 | 999 | 1000>();
  expectTypeOf<Values<-1>>().toEqualTypeOf<-1 | 0 | 1>();
  expectTypeOf<Values<-101>>().toEqualTypeOf<-101 | -100 | -99>();
  expectTypeOf<Values<9n>>().toEqualTypeOf<9n | 10n | 11n>();
  expectTypeOf<Values<0 | 10>>().toEqualTypeOf<0 | 1 | 2 | 10 | 11 | 12>();
  expectTypeOf<Values<number>>().toEqualTypeOf<number>();
});

test('an annotation cannot claim a start or a width that was not given', () => {
  // @ts-expect-error
  const _step: IntEnumType<'A', 0> = intEnum('Step', 'A');
  // @ts-expect-error
  const _wide: { A: 1n } = intFlag('Wide', 'A');
});

test('an option that may be absent leaves room for its default', () => {
  const no = false as boolean;
  expectTypeOf(intEnum('E', 'A', { start: no ? 0 : undefined }).A).toEqualTypeOf<0 | 1>();
  expectTypeOf(intEnum('E', 'A', no ? { start: 0 } : undefined).A).toEqualTypeOf<0 | 1>();
  expectTypeOf(intFlag('E', 'A', no ? { bigint: true } : {}).A).toEqualTypeOf<1 | 1n>();
  expectTypeOf(intFlag('E', { A: 1, B: no ? 2n : 2 }).A).toEqualTypeOf<1 | 1n>();
  strEnum('E', 'A', { labels: { A: no ? 'x' : undefined } });
});

test('type arguments can be written out, or passed on', () => {
  expectTypeOf(intEnum<'A', 0>('E', 'A', { start: 0 }).A).toEqualTypeOf<0>();
  expectTypeOf<ReturnType<typeof intFlag<'A', true>>['A']>().toEqualTypeOf<1n>();
  const _pass = (options: Parameters<typeof intFlag>[2]) => intFlag('E', 'A', options);
  const count = <Start extends number>(start: Start) => intEnum('E', 'A B', { start });
  expectTypeOf(count(5).B).toEqualTypeOf<6>();
});

test('an enum from an interface or a mutable object is a read-only record', () => {
  interface Sizes {
    readonly SMALL: 1;
  }
  expectTypeOf(intEnum('E', { SMALL: 1 } as Sizes)).toExtend<Record<string, number>>();
  // @ts-expect-error
  intEnum('E', { SMALL: 1 } as { SMALL: 1 }).SMALL = 1;
});

test('names that the compiler does not know', () => {
  const [text, list, known] = ['' as string, [] as string[], [] as ('A' | 'B')[]];
  expectTypeOf(strEnum('S', text)).toEqualTypeOf<{ readonly [name: string]: string }>();
  expectTypeOf(intEnum('S', list)).toEqualTypeOf<{ readonly [name: string]: number }>();
  expectTypeOf(intEnum('S', `A ${text}`)).toEqualTypeOf<{ readonly [name: string]: number }>();
  expectTypeOf(intEnum('S', known)).toEqualTypeOf<Readonly<{ A: number; B: number }>>();
  const Wide = intFlag('Wide', list, { bigint: true });
  expectTypeOf<ValueOf<typeof Wide>>().toEqualTypeOf<bigint>();
  expectTypeOf<NameOf<typeof Wide>>().toEqualTypeOf<string>();
});

test('written values keep their literal types', () => {
  const Priority = intEnum('Priority', { LOW: 0, TOP: 2n, 404: 404 });
  expectTypeOf(Priority).toEqualTypeOf<Readonly<{ LOW: 0; TOP: 2n; 404: 404 }>>();
  expectTypeOf<NameOf<typeof Priority>>().toEqualTypeOf<'LOW' | 'TOP' | '404'>();
  const loose = { A: 'a' };
  expectTypeOf(strEnum('S', loose)).toEqualTypeOf<{ readonly A: string }>();
});

test('a native enum is a source, less its reverse mappings', () => {
  const Level = intEnum('Level', Native, { labels: { LOW: 'Low' } });
  expectTypeOf<ValueOf<typeof Level>>().toEqualTypeOf<Native>();
  // @ts-expect-error
  Level[0];
  expectTypeOf(strEnum('Answer', NativeText).YES).toEqualTypeOf<NativeText>();
  const Perm = intFlag('Perm', Native, { bigint: true });
  expectTypeOf<typeof Perm.HIGH>().toEqualTypeOf<1n>();
});

test("a flag's members are literals, and its values any number", () => {
  const Perm = intFlag('Perm', 'A B C D E');
  expectTypeOf<[typeof Perm.A, typeof Perm.E]>().toEqualTypeOf<[1, 16]>();
  expectTypeOf<ValueOf<typeof Perm>>().toEqualTypeOf<number>();
  expectTypeOf<NameOf<typeof Perm>>().toEqualTypeOf<'A' | 'B' | 'C' | 'D' | 'E'>();
  expectTypeOf(Perm).toExtend<Record<string, number>>();
  // @ts-expect-error
  Perm.F;
  const Plain = intEnum('Plain', Perm);
  expectTypeOf<ValueOf<typeof Plain>>().toEqualTypeOf<1 | 2 | 4 | 8 | 16>();
});

test('the option or one written bigint makes a flag of bigints', () => {
  const Counted = intFlag('Wide', ['A', 'B'], { bigint: true });
  const Mixed = intFlag('Wide', { A: 1, B: 2n });
  const Shifted = intFlag('Wide', { A: 1 << 0 }, { bigint: true });
  expectTypeOf<[typeof Counted.B, typeof Mixed.A, typeof Shifted.A]>().toEqualTypeOf<
    [2n, 1n, bigint]
  >();
  expectTypeOf<ValueOf<typeof Counted> | ValueOf<typeof Mixed>>().toEqualTypeOf<bigint>();
});

test('bad input does not compile', () => {
  // @ts-expect-error
  strEnum('S', { A: 1 });
  // @ts-expect-error
  strEnum('S', Native);
  // @ts-expect-error
  intEnum('S', { A: 'a' });
  // @ts-expect-error
  intEnum('S', { A: undefined });
  // @ts-expect-error
  intFlag('S', NativeText);
  // @ts-expect-error
  intEnum('S', 5);
  // @ts-expect-error
  intEnum('S', [['A', 1]]);
  // @ts-expect-error
  strEnum('S', new Set(['A']));
  // @ts-expect-error
  strEnum('S', 'A', { labels: { B: 'b' } });
  // @ts-expect-error
  intEnum('S', { A: 1 }, { labels: { A: 'a', B: 'b' } });
  // @ts-expect-error
  strEnum('S', 'A', { start: 0 });
  // @ts-expect-error
  intFlag('S', 'A', { start: 0 });
});

test('switch, Record, mapped types and tagged unions are exhaustive', () => {
  const Step = intEnum('Step', 'A B C');
  type Step = ValueOf<typeof Step>;
  type Node = { kind: typeof Step.A; a: number } | { kind: typeof Step.B; b: string };
  const _size = (node: Node): number => (node.kind === Step.A ? node.a : node.b.length);
  const _all: Record<Step, string> = { [Step.A]: '', [Step.B]: '', [Step.C]: '' };
  // @ts-expect-error
  const _some: Record<Step, string> = { [Step.A]: '', [Step.B]: '' };
  expectTypeOf<{ [Key in Step]: Key }>().toEqualTypeOf<{ 1: 1; 2: 2; 3: 3 }>();
  const _rest = (step: Step) => {
    if (step === Step.A) throw new Error();
    expectTypeOf(step).toEqualTypeOf<2 | 3>();
    switch (step) {
      case Step.B:
      case Step.C:
        return;
      default:
        expectTypeOf(step).toBeNever();
    }
  };
});
