import {
  except,
  extend,
  intEnum,
  intFlag,
  type NameOf,
  strEnum,
  subset,
  type ValueOf,
} from '@pyenum/enum-values';
import { expectTypeOf, test } from 'vitest';

const Priority = intEnum('Priority', { LOW: 0, MID: 1, HIGH: 2, TOP: 2 });
const Perm = intFlag('Perm', { NONE: 0, R: 1, W: 2, X: 4, RW: 3 });
const namesIn = <Type>(_type: Type) => expectTypeOf<NameOf<Type>>();

declare enum Native {
  A = 0,
  B = 1,
}

test('an alias goes where its member goes', () => {
  expectTypeOf(subset(Priority, 'TOP')).toEqualTypeOf<Readonly<{ HIGH: 2; TOP: 2 }>>();
  expectTypeOf(except(Priority, 'HIGH')).toEqualTypeOf<Readonly<{ LOW: 0; MID: 1 }>>();
  // @ts-expect-error
  subset(Priority, 'NONE');
});

test('a member of a flag stays only if all of its bits do', () => {
  namesIn(subset(Perm, 'R', 'W')).toEqualTypeOf<'NONE' | 'R' | 'W' | 'RW'>();
  namesIn(subset(Perm, 'RW')).toEqualTypeOf<'NONE' | 'R' | 'W' | 'RW'>();
  namesIn(except(Perm, 'W')).toEqualTypeOf<'NONE' | 'R' | 'X'>();
  namesIn(except(Perm, 'RW', 'NONE')).toEqualTypeOf<'X'>();
  const Narrow = except(
    intFlag('Wide', { LOW: 1n, FAR: 18446744073709551616n, ALL: 18446744073709551617n }),
    'FAR',
  );
  namesIn(Narrow).toEqualTypeOf<'LOW'>();
  expectTypeOf<ValueOf<typeof Narrow>>().toEqualTypeOf<bigint>();
});

test('values that are no literals are told apart by name', () => {
  const Shifted = intFlag('Shifted', { R: 1 << 0, W: 1 << 1 });
  namesIn(subset(Shifted, 'R')).toEqualTypeOf<'R'>();
  namesIn(except(Shifted, 'R')).toEqualTypeOf<'W'>();
  type Id = string & { readonly brand: 'Id' };
  namesIn(except({ A: 'a' as Id, B: 'b' as Id }, 'A')).toEqualTypeOf<'B'>();
  const Any = strEnum('Any', '' as string);
  expectTypeOf(except(Any, 'A')).toEqualTypeOf<{ readonly [name: string]: string }>();
  expectTypeOf<ValueOf<ReturnType<typeof subset<typeof Any, ['A']>>>>().toEqualTypeOf<string>();
});

test('a member that may or may not be named is optional', () => {
  const [some, one] = [[] as ('LOW' | 'MID')[], 'LOW' as 'LOW' | 'MID'];
  type Maybe = Readonly<{ LOW?: 0; MID?: 1; HIGH: 2; TOP: 2 }>;
  expectTypeOf(subset(Priority, 'HIGH', ...some)).toEqualTypeOf<Maybe>();
  expectTypeOf(except(Priority, one)).toEqualTypeOf<Maybe>();
  expectTypeOf<ValueOf<Maybe>>().toEqualTypeOf<0 | 1 | 2>();
});

test('foreign objects', () => {
  expectTypeOf(subset(Native, 'B')).toEqualTypeOf<{ readonly B: Native.B }>();
  expectTypeOf(except({ 404: 404, OK: 200 } as const, '404')).toEqualTypeOf<{ readonly OK: 200 }>();
  expectTypeOf(extend(Native, 'C')).toEqualTypeOf<Readonly<{ A: Native.A; B: Native.B; C: 2 }>>();
});

test('extend goes on where the enum ends', () => {
  const Newer = extend(strEnum('S', 'A'), 'B', { labels: { A: 'a', B: 'b' } });
  expectTypeOf(Newer).toEqualTypeOf<Readonly<{ A: 'a'; B: 'b' }>>();
  const [Counted, Wider] = [extend(Priority, ['A', 'B']), extend(Perm, 'A B')];
  const Wide = extend(intFlag('Wide', '', { bigint: true }), 'A');
  const Written = extend(Wide, { B: 2 });
  expectTypeOf<[typeof Counted.B, typeof Wider.B, typeof Wide.A, typeof Written.B]>().toEqualTypeOf<
    [4, 16, 1n, 2n]
  >();
  expectTypeOf<ValueOf<typeof Wider>>().toEqualTypeOf<number>();
  const Gapped = extend(intEnum('Gapped', { A: -500, B: 129, D: 99, E: 130 }), 'C');
  expectTypeOf<typeof Gapped.C>().toEqualTypeOf<131>();
});

test('extend takes only more of the same', () => {
  // @ts-expect-error
  extend(Priority, { A: 'a' });
  // @ts-expect-error
  extend(strEnum('S', 'A'), { B: 1 });
  // @ts-expect-error
  extend(Priority, 'A', { labels: { B: 'b' } });
});

test('a count that depends on what happens at run time is wide', () => {
  const no = false as boolean;
  expectTypeOf(extend(intEnum('E', { A: 1, B: no ? 9 : 2 }), 'X').X).toEqualTypeOf<number>();
  expectTypeOf(extend(intFlag('E', { A: no ? 8n : 2n }), 'X').X).toEqualTypeOf<bigint>();
  expectTypeOf(extend(except(Priority, no ? 'TOP' : 'LOW'), 'X').X).toEqualTypeOf<number>();
  const Either = no ? intEnum('E', { A: 9 }) : intEnum('E', { A: 2 });
  expectTypeOf(extend(Either, 'X').X).toEqualTypeOf<3 | 10>();
});

test('a spread copy of a flag is a plain enum', () => {
  expectTypeOf(extend({ ...Perm }, 'NEW').NEW).toEqualTypeOf<5>();
  namesIn(subset({ ...Perm }, 'R', 'W')).toEqualTypeOf<'R' | 'W'>();
  expectTypeOf(extend(Object.freeze({ ...Perm }), 'NEW').NEW).toEqualTypeOf<5 | 8>();
  expectTypeOf(extend(Object.freeze(Perm), 'NEW').NEW).toEqualTypeOf<8>();
});

declare enum Letter {
  A = 'a',
  B = 'b',
}

test("a native enum's member and its written alias go together", () => {
  const Aliased = extend(Letter, { OLD: 'a' });
  namesIn(except(Aliased, 'A')).toEqualTypeOf<'B'>();
  namesIn(subset(Aliased, 'OLD')).toEqualTypeOf<'A' | 'OLD'>();
});
