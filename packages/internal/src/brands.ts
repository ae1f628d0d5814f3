// Registered symbols, so that two versions of a package in one program recognise each other's
// objects. Released versions rely on each key and its meaning: add new ones, never change one.
// `pyenum.offer-bits` is taken: enum-core 1.1 looks for it on a flag.

/** On an enum: `true`. */
export const ENUM: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.enum');

/** On an enum or a group of constants: its built-in statics, which no member's name hides. */
export const STATICS: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.statics');

/** Inherited by a member: what it compares as. That is its value in an `IntEnum`, else itself. */
export const MEMBER: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.member');

/** On a member: its enum. Enumerable, so deep equality tells apart the members of two enums. */
export const OWNER: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.owner');

/** Inherited by a member: what `format` applies a specification to. */
export const FORMATTED: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.formatted');

/**
 * Inherited by a flag. For a combination: the names of its members, then any bits left over as an
 * integer. For a named member: `undefined`.
 */
export const PARTS: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.parts');

/** A method that gives the `repr` of an object on which a user's name may hide `repr`. */
export const REPR: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.repr');

/** The `equals` method of an object on which a user's name hides `equals`. */
export const EQUALS: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.equals');

/** On an error of `parse` that says more than that the text is nobody's: it is ambiguous, say. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.refused');

/** On a marker such as `auto()`: which marker it is. */
export const MARKER: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.marker');

/** The method that `console.log` calls in Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** On a tuple type: `true`. Inherited by a named tuple: its type, whose `make` rebuilds it. */
export const TUPLE: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.tuple');

/** On a tuple type: a `{ name, index, doc?, default? }` for each field and alias, for `concat`. */
export const FIELDS: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.fields');

/** On a value enum: its table, which `enum-values/src/table/table.ts` describes. Not enumerable. */
export const VALUE_TABLE: unique symbol = /* @__PURE__ */ Symbol.for('pyenum.value-table');
