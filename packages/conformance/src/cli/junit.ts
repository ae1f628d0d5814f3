import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Result } from '../index.ts';
import { PACKAGE_NAMES } from '../packages.ts';
import { explain, summarize } from './json.ts';
import { messages, Refusal } from './messages.ts';

/** Writes the results as JUnit XML, one suite for each package. */
export function writeJunit(path: string, results: readonly Result[]): void {
  const suites = PACKAGE_NAMES.flatMap((name) => {
    const own = results.filter((result) => result.package === name);
    if (own.length === 0) return [];
    const { skipped, notApplicable } = summarize(own);
    const open = `  <testsuite name="${name}" ${counts(own)} skipped="${skipped + notApplicable}">`;
    return [open, ...own.map(testCase), '  </testsuite>'];
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="pyenum-conformance" ${counts(results)}>`,
    ...suites,
    '</testsuites>\n',
  ];
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, lines.join('\n'));
  } catch (error) {
    throw new Refusal(messages.cannotWrite(path, (error as Error).message));
  }
}

// Jenkins' schema, junit-10.xsd, allows `skipped` on a suite but not on the root.
function counts(results: readonly Result[]): string {
  return `tests="${results.length}" failures="${summarize(results).failed}" errors="0"`;
}

function testCase(result: Result): string {
  const open = `    <testcase classname="${result.package}" name="${escapeXml(result.id)}"`;
  if (result.status === 'passed') return `${open}/>`;
  const prefix = result.status === 'notApplicable' ? 'not applicable: ' : '';
  const message = `message="${escapeXml(prefix + result.reason)}"`;
  return result.status === 'failed'
    ? `${open}><failure ${message}>${escapeXml(explain(result) ?? '')}</failure></testcase>`
    : `${open}><skipped ${message}/></testcase>`;
}

// XML cannot hold most control characters or a lone surrogate, not even as a reference.
function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}
