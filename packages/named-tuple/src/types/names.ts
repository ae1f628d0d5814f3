/** What parts the names in a string. */
type Separator = ' ' | ',' | '\n' | '\t' | '\r';

/** The names in `'x y'` or `'x, y'`. */
export type SplitNames<Text extends string> = Words<
  Spaced<Spaced<Spaced<Spaced<Text, ','>, '\n'>, '\t'>, '\r'>
>;

/** The text with a space in place of each `From`. */
type Spaced<
  Text extends string,
  From extends Separator,
  Done extends string = '',
> = Text extends `${infer Head}${From}${infer Rest}`
  ? Spaced<Rest, From, `${Done}${Head} `>
  : `${Done}${Text}`;

/** The words between spaces. Indentation goes four spaces a step, to spare the recursion limit. */
type Words<Text extends string, Done extends string[] = []> = Text extends `    ${infer Rest}`
  ? Words<Rest, Done>
  : Text extends `${infer Word} ${infer Rest}`
    ? Words<Rest, Word extends '' ? Done : [...Done, Word]>
    : Text extends ''
      ? Done
      : [...Done, Text];

/** The union of the characters in a text. */
type Characters<Text, Done = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Done | First>
  : Done;

/** The names that `rename` replaces, as far as ASCII shows. */
type BadName =
  | ''
  | 'length'
  | 'constructor'
  | `${Characters<'_0123456789'>}${string}`
  | `${string}${Separator | Characters<'!"#$%&\'()*+-./:;<=>?@[\\]^`{|}~'>}${string}`;

/** A name under the `rename` option: `_Position` if it is bad or among `Seen`. */
export type Renamed<Name, Seen, Position extends number> = Name extends BadName | Seen
  ? `_${Position}`
  : Name;
