import type { AnyEnum } from './any-enum.ts';
import type { AnyMember } from './member.ts';

/**
 * What sets a kind of enum apart. A kind inherits what it leaves out from the one that it extends.
 *
 * @example
 * const kind: Kind = { typed: true, hooks: () => ({ value: ([port]) => Number(port) }) };
 */
export interface Kind {
  /** The kind's name, in place of its class's, which a bundler may change. It is not inherited. */
  readonly name?: string;
  /** The word in the enum's repr, as in `<enum 'Color'>`. */
  readonly noun?: string;
  /** The names of the options that it takes, beyond those of every enum. */
  readonly options?: readonly string[];
  /** Every value passes through the `value` hook, and is generated where `init` does not name it. */
  readonly typed?: boolean;
  /** Every value is generated, so an entry holds only the constructor's arguments. */
  readonly numbered?: boolean;
  /** A member equals its value and converts to it. */
  readonly isValue?: boolean;
  /** A member's text is its value's. */
  readonly printsValue?: boolean;
  /**
   * The class for the members of all enums that add no behaviour to this kind, which keeps its
   * methods fast however many enums there are. It is not inherited.
   */
  readonly sharedClass?: { readonly prototype: object };
  /** Called once for each enum, before it has members. A hook replaces the inherited one. */
  hooks?(context: KindContext, inherited: KindHooks): KindHooks;
}

/**
 * What a kind's hooks know of the enum that they serve.
 *
 * @example
 * const hooks = ({ name }: KindContext): KindHooks => ({ commit: () => console.log(name) });
 */
export interface KindContext {
  /** The enum's name. */
  readonly name: string;
  /** The enum. Use `staticsOf` on it, as a member may hide a static. */
  readonly type: AnyEnum;
  /** Its options, those from the statics of its base included. */
  readonly options: Readonly<Record<string, unknown>>;
  /**
   * Makes a member that the enum does not hold, without running a constructor. The kind freezes it
   * and gives it a `name`: `null`, or the names of its parts joined by `|`.
   */
  create(value: unknown): AnyMember;
}

/**
 * The steps of a definition and of a look-up that a kind can change, in the order they run.
 *
 * @example
 * const hooks: KindHooks = { next: ({ name }) => name.toUpperCase() };
 */
export interface KindHooks {
  /** Generates a value for `auto()`, or for a `bare` name, which has no entry at all. */
  next?(request: { name: string; start: unknown; bare: boolean; highest(): unknown }): unknown;
  /** Makes the value of member `name` from its arguments. */
  value?(args: readonly unknown[], name: string): unknown;
  /** Sees all the values of a definition or extension before any member exists. May change them. */
  settle?(entries: readonly { readonly name: string; value: unknown }[]): void;
  /** Makes the member for an `aliasOf` with several names, by {@link KindContext.create}. */
  combine?(members: readonly AnyMember[]): AnyMember;
  /**
   * Accepts a new member, or throws. `twin` has the same value, and the name becomes its alias.
   * `listed: false` keeps a member out of iteration, and `values` are what finds it in a look-up.
   */
  place?(
    member: AnyMember,
    twin: AnyMember | undefined,
    args: readonly unknown[],
  ): { listed?: boolean; values?: readonly unknown[] } | undefined;
  /** The last step of a definition or extension, with the names it added. A throw undoes it. */
  commit?(names: readonly string[]): void;
  /** What a value is known to find, or `undefined`. It is a short cut ahead of the whole look-up. */
  recall?(value: unknown): unknown;
  /**
   * Looks up a value that no member has, or gives `undefined`. If `missing` then fails too, it is
   * called once more for `'error'`, to throw a better error than the standard one.
   */
  resolve?(value: unknown, purpose: 'has' | 'get' | 'error'): unknown;
  /**
   * Replaces `parse`. `find` reads a name or a value. If `required`, it goes on to other notations
   * of a number, labels and reprs, and throws on a miss. With `'label'` it reads a label alone.
   * If an open view is reading, that is `find.view`, so give an inherited hook `find` itself.
   */
  parse?(
    text: string,
    find: ((text: string, required?: boolean | 'label') => AnyMember | undefined) & {
      readonly view?: AnyEnum | undefined;
    },
  ): unknown;
  /** Reads for `parse` what is not text and finds no member, such as a list. Else `undefined`. */
  parseOther?(value: unknown, parse: (item: unknown) => unknown): unknown;
  /** Runs one check of `verify`, by name. It returns `true` if the standard one is to be skipped. */
  verify?(check: string): boolean;
  /** Replaces the JSON Schema of one side, which would list `values`. */
  jsonSchema?(side?: 'input' | 'output', values?: readonly unknown[]): Record<string, unknown>;
  /** Whether `validate` may look up an input that no member has. It keeps it to the JSON Schema. */
  inSchema?(input: unknown): boolean;
  /**
   * For a kind whose values are bits: what a view means that has `only` some members, or is
   * `without` some. An open view owns its unknown members, and calling it with a value gives one.
   */
  view?(
    only: ReadonlySet<AnyMember> | undefined,
    without: ReadonlySet<AnyMember> | undefined,
    isOpen: boolean,
  ): {
    /** Whether the view allows a value with these bits. */
    admits(bits: bigint): boolean;
    /** The bits that any of some members has. */
    union(members: Iterable<AnyMember>): bigint;
    /** Whether the view, unless it is open, refuses the bits that no member has. */
    readonly isBounded: boolean;
    /** A value as an unknown member would have it, or `undefined` if none can. */
    keep(value: unknown): unknown;
    /** Makes a new unknown member ready for the kind's methods, before it is frozen. */
    prepare(member: AnyMember): AnyMember;
  };
  /** More statics for the enum. */
  readonly statics?: object;
}
