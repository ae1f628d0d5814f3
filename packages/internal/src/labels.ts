// A short name for a long type, in errors and tooltips. The compiler prints an alias with all of its
// arguments, so the alias is given a label in place of the type:
//
//   type NamesOf<L> = Labelled<L>;
//   NamesOf<Label<[Enum], Names>>     // is Names, and prints as NamesOf<["Color"]>
//
// The compiler takes the type out of the label where that is written. By the time that it prints,
// the part that held the type has become `never`.
//
// No package may export such an alias: emitted declarations must spell out what it stands for.
// Only a union or an intersection takes the name. That is as well, since the compiler would compare
// two aliases of an object type by their arguments alone.

/** `never`, but not until `Name` is known. */
type Later<Name> = [Name] extends [unknown] ? never : Name;

type Vanishing<Shown, Type> = Shown extends [infer Name, ...infer Rest]
  ? [Name | ({ labelled: Type } & Later<Name>), ...Rest]
  : never;

/** The type that a {@link Label} is for. */
export type Labelled<Each> = (Each extends [{ labelled: infer Type } | infer _Name, ...unknown[]]
  ? Type
  : never) & {};

/** Is `'found'` with a compiler that reads a label in time. Any other gets the type in plain sight. */
type Trial<Name> = Labelled<Vanishing<[Name], 'found'>>;

/** What to print for a type. `Shown` starts with the name of an enum. */
export type Label<Shown extends [unknown, ...unknown[]], Type> = [Trial<'Name'>, 'found'] extends [
  'found',
  Trial<'Name'>,
]
  ? Vanishing<Shown, Type>
  : [{ labelled: Type }];
