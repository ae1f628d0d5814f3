import { type Draft, own } from '../case.ts';
import { EXPORTS } from '../exports.ts';
import { ENTRY_NAMES, type PackageName } from '../packages.ts';

/** One case for each entry of a package, which names every missing export at once. */
export function exportCases(name: PackageName): Draft[] {
  return ENTRY_NAMES.filter((entry) => entry.split('/')[0] === name).map((entry) =>
    own(`${entry.slice(name.length)} has every export`, ({ exportsOf }, expect) => {
      const missing = EXPORTS[entry].filter((key) => exportsOf(entry)[key] === undefined);
      expect.equal(missing, [], `the names that @pyenum/${entry} lacks`);
    }),
  );
}
