import type { Api, Loose } from '../../../api.ts';

/** What both of CPython's classes of flag tests work on. */
export interface Fixture {
  /** `Flag` or `IntFlag`. */
  Kind: Loose;
  isInt: boolean;
  Perm: Loose;
  Open: Loose;
  Color: Loose;
  /** Every value of `Perm`. */
  perms: Loose[];
}

function setUp({ aliasOf }: Api, Kind: Loose, isInt: boolean): Fixture {
  const Perm = Kind('Perm', { R: 4, W: 2, X: 1 });
  const { R, W, X } = Perm;
  return {
    Kind,
    isInt,
    Perm,
    Open: Kind('Open', { RO: 0, WO: 1, RW: 2, AC: 3, CE: 1 << 19 }),
    Color: Kind('Color', {
      BLACK: 0,
      RED: 1,
      ROJO: 1,
      GREEN: 2,
      BLUE: 4,
      PURPLE: aliasOf('RED', 'BLUE'),
      WHITE: aliasOf('RED', 'GREEN', 'BLUE'),
      BLANCO: aliasOf('RED', 'GREEN', 'BLUE'),
    }),
    perms: [R, W, X, R.or(W), R.or(X), W.or(X), R.or(W).or(X), Perm(0)],
  };
}

export const plain = { name: 'OldTestFlag', setUp: (api: Api) => setUp(api, api.Flag, false) };
export const int = { name: 'OldTestIntFlag', setUp: (api: Api) => setUp(api, api.IntFlag, true) };
export const both = [plain, int];
