/** The text of the runner's reasons and errors. */
export const messages = {
  absent: (entry: string) => `needs @pyenum/${entry}, which is absent`,
  missingExport: (entry: string, name: string) => `@pyenum/${entry} does not export ${name}`,
  checkFailed: (count: number, label: string | undefined, looksSame: boolean) =>
    `check ${count}${label ? ` (${label})` : ''} failed` +
    (looksSame ? ': the two print alike but are not the same' : ''),
  nothingThrown: (result: string) => `no error, and the result ${result}`,
  threw: (checks: number) =>
    checks ? `threw after check ${checks}` : 'threw before its first check',
  noError: 'no error',
  noChecks: 'the case checked nothing',
  notACase: (given: string) => `runCase takes an item of \`cases\`, not ${given}`,
  notPackages: (given: string) =>
    `the packages must be an object such as { 'enum-core': module }, not ${given}`,
  unknownPackage: (name: string, known: readonly string[]) =>
    `unknown package '${name}': use ${known.join(', ')}`,
  notAModule: (name: string, given: string) => `'${name}' must be a loaded module, not ${given}`,
};
