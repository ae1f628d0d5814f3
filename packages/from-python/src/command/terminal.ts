import type { Change } from '../compare/member-drift.ts';
import type { Step } from '../describe/protocol.ts';
import { counted, type Finding } from '../finding.ts';
import { visible } from '../print/literals.ts';

/** Python's text may hold escape sequences, which a terminal would obey. */
const harmless = (text: string): string => text.split('\n').map(visible).join('\n  ');

export function tell(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

/** Prints the findings, the worst last. */
export function report(findings: readonly Finding[], keepGoing: boolean): void {
  const gap = keepGoing ? 'warning' : 'error';
  for (const [level, label] of [
    ['note', 'note'],
    ['gap', gap],
    ['error', 'error'],
  ]) {
    const texts = new Set(findings.filter((each) => each.level === level).map(({ text }) => text));
    for (const text of texts) tell(`${label}: ${text}`);
  }
}

export function listChanges(changes: readonly Change[], file: string, exists: boolean): string {
  const lines = changes.map(({ verb, subject, detail = '', breaks }) => {
    const brief = detail.length > 400 ? `${detail.slice(0, 400)}…` : detail;
    const text = `${verb.padEnd(8)} ${subject}${brief && `: ${brief}`}`;
    return visible(text) + (breaks ? ' [breaks stored values]' : '');
  });
  const breaking = changes.filter(({ breaks }) => breaks).length;
  const tally = counted(changes.length, 'change') + (breaking ? `, ${breaking} breaking` : '');
  const verdict = exists ? `has drifted from Python: ${tally}` : 'is missing or empty';
  return `${lines.join('\n')}\n${visible(file)} ${verdict}. Run the command without --check to write it.\n`;
}

const DOING = { import: 'Importing', describe: 'Reading', 'set up': 'Setting up' };

/** One line that says what Python is doing. It shows only on a terminal, and only in a long run. */
export function startProgress(): { show(step: Step): void; stop(): void } {
  const { stderr } = process;
  const started = Date.now();
  let doing = 'Starting Python';
  let modules = 0;
  let isDrawn = false;
  function draw(): void {
    const seconds = (Date.now() - started) / 1000;
    if (seconds < 0.5) return;
    const line = `${Math.floor(seconds)} s, ${counted(modules, 'module')}: ${doing}`;
    stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
    isDrawn = true;
  }
  const timer = stderr.isTTY && process.env.TERM !== 'dumb' ? setInterval(draw, 100) : undefined;
  return {
    show({ verb, name }) {
      if (verb === 'import') modules++;
      if (timer) doing = `${DOING[verb]} ${visible(name)}`;
    },
    stop() {
      clearInterval(timer);
      if (isDrawn) stderr.write('\r\x1b[K');
    },
  };
}
