import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compared } from '../../packages/from-python/harness/from-source/compared.ts';
import { described } from '../../packages/from-python/harness/pipeline.ts';
import { chosen } from '../programs.js';
import { FIXTURES, python, pythonWithGraphene } from './interpreters.ts';

const paths = [join(FIXTURES, 'graphql')];

/** What reading gives. With an interpreter that has the library, importing must give the same. */
async function valuesOf(module, withLibrary) {
  const fromSource = await described(python(), [module], { paths, noImport: true });
  if (withLibrary) {
    const { imported, read } = compared(
      await described(withLibrary, [module], { paths }),
      fromSource,
    );
    expect(read).toEqual(imported);
  }
  expect(fromSource.findings.filter(({ level }) => level !== 'note')).toEqual([]);
  return Object.fromEntries(
    fromSource.enums.map(({ origin, name, entries, traits }) => [
      origin.slice(module.length + 1),
      [name, traits.includes('graphql'), ...entries.map((each) => `${each.name}=${each.value}`)],
    ]),
  );
}

test("Graphene's enums are what Graphene makes", async () => {
  expect(await valuesOf('with_graphene', pythonWithGraphene())).toEqual({
    Code: ['Code', true, 'INVALID=invalid'],
    Direction: ['Direction', true, 'UP=1', 'DOWN=2'],
    Made: ['Made', true, 'A=1', 'B=2'],
    'Query.Inner': ['Inner', true, 'A=1'],
    Read: ['Read', false, 'BY_VALUE=SOLD_OUT', 'BY_NAME=s'],
    Size: ['SizeEnum', true, 'SMALL=s', 'LARGE=l'],
    Stock: ['Stock', true, 'IN_STOCK=in', 'SOLD_OUT=out'],
  });
});

// Neither Debian nor conda-forge has Strawberry. These are the values that its version 0.324 gives,
// and STRAWBERRY_PYTHON may name an interpreter that has it, to compare with.
test("Strawberry's enums are what Strawberry makes", async () => {
  expect(await valuesOf('with_strawberry', chosen('STRAWBERRY_PYTHON'))).toEqual({
    Amount: ['Amount', true, 'LOW=1', 'HIGH=2'],
    Flavour: ['Flavour', true, 'VANILLA=vanilla', 'MINT=mint'],
    Read: ['Read', false, 'BY_VALUE=MINT'],
    SizeEnum: ['Size', true, 'SMALL=s'],
  });
});
