import { show } from '../show.ts';

/** A reason why the suite cannot run. It is printed without a stack, and the exit code is 2. */
export class Refusal extends Error {}

export const HELP = `Usage: pyenum-conformance [options]

Checks that the pyenum packages, or a fork of them, behave as Python does.
Packages that are not installed are skipped.

  --from DIR              Test the packages installed or built in DIR (default: here)
  --impl NAME=SOURCE      Replace a package with a file, a folder or an installed package.
                          Its dependents load it too. May be repeated
  --filter TEXT           Run the case with this id, else the cases of this package, else
                          those with TEXT in their id. May be repeated
  --upstream-only         Run only the ports of CPython's and aenum's tests, and none of the
                          suite's own cases
  --list                  Print the ids, or with --json the ledger, and run nothing
  --expect-failures FILE  Let the cases in FILE fail: one id a line, # starts a comment.
                          One that passes is a failure
  --junit FILE            Also write a JUnit report
  --json                  Print the results as JSON
  -h, --help              Print this text
  -v, --version           Print the suite's version

Exit code: 0 all passed, 1 a case failed, 2 it could not run or nothing ran.

Example: pyenum-conformance --impl enum-core=./my-core.js --filter TestUnique
`;

/** The text of the command's refusals and reasons. */
export const messages = {
  usage: (problem: string) => `${problem}. See --help`,
  emptyOption: (name: string) => `--${name} needs a value`,
  repeatedOption: (name: string) => `${name} is given twice`,
  badImpl: (given: string) => `--impl takes NAME=SOURCE, as in enum-core=./core.js, not '${given}'`,
  unknownPackage: (name: string, known: readonly string[]) =>
    `--impl: unknown package '${name}': use ${known.join(', ')}`,
  noMatch: (filter: string) => `no case matches --filter '${filter}'. --list prints the ids`,
  onlyOwn: (filter: string) =>
    `--filter '${filter}' matches only the suite's own cases, which --upstream-only leaves out`,
  notAFolder: (path: string) => `--from: ${path} is not a folder`,
  notAProject: (path: string) =>
    `--from: ${path} neither holds nor depends on a @pyenum package. To test it in place of one, use --impl`,
  needsYarn: (path: string) =>
    `${path} is installed with Plug'n'Play: run \`yarn pyenum-conformance\` there`,
  needsNode: (runtime: string) =>
    `the command runs on Node alone. On ${runtime}, call runCase from '@pyenum/conformance'`,
  notTaken: (name: string, need: string | undefined) =>
    `${name} does not run on the ${need} under test: it has a copy of its own, or a replacement loaded it too early`,
  noSource: (entry: string, source: string) =>
    `--impl ${entry}: '${source}' is neither a file, a folder nor an installed package`,
  noEntry: (folder: string) => `${folder} has no entry file. Is it built?`,
  notBuilt: (entry: string, path: string) => `${entry}: ${path} does not exist. Is it built?`,
  loadFailed: (entry: string, path: string, cause: string) =>
    `${entry} failed to load\n  from:  ${path}\n  error: ${cause}`,
  noPackages: (folder: string) =>
    `nothing ran: no @pyenum package is installed or built in ${folder}. Use --from or --impl`,
  nothingRan: 'nothing ran: every chosen case was skipped or not applicable',
  cannotRead: (path: string, cause: string) => `cannot read ${path}: ${cause}`,
  cannotWrite: (path: string, cause: string) => `cannot write ${path}: ${cause}`,
  notText: (path: string) => `${path} is not text: save it as UTF-8`,
  unknownId: (place: string, id: string, near: string | undefined) =>
    `${place}: no case has the id ${id}. ${near ? `Did you mean ${near}?` : '--list prints the ids'}`,
  expectedFailure: (reason: string | undefined) => `expected failure: ${reason}`,
  unexpectedPass: (place: string) => `passed, but ${place} expects it to fail`,
  timedOut: (seconds: number) => `did not end within ${seconds} s`,
  notRun: (id: string) => `not run, because ${id} did not end`,
  interrupted: (cause: string) => `the code under test ended the run: ${cause}`,
  exited: 'it called process.exit, or waits for something that never happens',
};

/** What was thrown, without a stack or Node's list of requiring files. */
export function causeOf(error: unknown): string {
  return show(error).replace(/\n(Require stack:|\s+at )[\s\S]*/, '');
}
