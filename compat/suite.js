// The whole conformance suite on every package, for any runtime.
import * as builtins from '@pyenum/builtins';
import { cases, runCase } from '@pyenum/conformance';
import * as core from '@pyenum/enum-core';
import * as flags from '@pyenum/enum-flags';
import * as values from '@pyenum/enum-values';
import * as http from '@pyenum/http-status';
import * as vendors from '@pyenum/http-status/vendors';
import * as constants from '@pyenum/named-constant';
import * as tuples from '@pyenum/named-tuple';

const packages = {
  builtins,
  'enum-core': core,
  'enum-flags': flags,
  'enum-values': values,
  'http-status': http,
  'http-status/vendors': vendors,
  'named-constant': constants,
  'named-tuple': tuples,
};

const report = { passed: 0, others: [] };
for (const item of cases.filter(({ notApplicable }) => !notApplicable)) {
  const { status, reason, expected, actual } = await runCase(item, packages);
  if (status === 'passed') report.passed++;
  else report.others.push({ id: item.id, status, reason, expected, actual });
}
console.log(JSON.stringify(report));
