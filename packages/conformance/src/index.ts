export { type Case, cases } from './ledger.ts';
export type { PackageName, Packages } from './packages.ts';
export { type Result, runCase, type Status } from './run.ts';
