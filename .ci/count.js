// Prints CI's last line from vitest's JSON reports and the number of steps that failed.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const reports = (existsSync('reports') ? readdirSync('reports') : [])
  .filter((file) => file.endsWith('.json'))
  .map((file) => JSON.parse(readFileSync(`reports/${file}`, 'utf8')));
const sum = (count) => reports.reduce((total, report) => total + count(report), 0);

const passed = sum((report) => report.numPassedTests);
// A step that failed through its tests is already counted by them.
const otherSteps = Number(process.argv[2]) - sum((report) => Math.sign(report.numFailedTests));
const failed = sum((report) => report.numFailedTests) + Math.max(otherSteps, 0);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
