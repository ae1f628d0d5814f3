/** By origin, all that Python says of each enum. A value refers to an enum by its origin too. */
function factsOf({ enums }) {
  const origins = new Map(enums.map(({ id, origin }) => [id, origin]));
  const byOrigin = (key, value) =>
    key === 'enum' && origins.has(value) ? origins.get(value) : value;
  return Object.fromEntries(
    enums
      .filter(({ wanted }) => wanted)
      .map(({ id: _, ...facts }) => [facts.origin, JSON.parse(JSON.stringify(facts), byOrigin)]),
  );
}

/** What importing and reading gave, and by name what is said of each thing that reading left out. */
export function compared(imported, read) {
  const refusals = read.findings.flatMap(({ skipped = [], text }) => skipped.map((n) => [n, text]));
  return {
    imported: factsOf(imported),
    read: factsOf(read),
    refused: Object.fromEntries(refusals),
  };
}
