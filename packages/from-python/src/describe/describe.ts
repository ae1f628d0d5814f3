import { spawnSync } from 'node:child_process';
import { type Finding, Refusal } from '../finding.ts';
import { readAssumptions, unread } from './assumptions.ts';
import { attempt } from './attempt.ts';
import type { Interpreter } from './interpreter.ts';
import * as say from './messages.ts';
import { asideTest, circleIn, findingsOf, softened } from './problems.ts';
import {
  OLDEST_PYTHON,
  type PassedOver,
  type PythonEnum,
  type PythonProblem,
  type Request,
  type Step,
} from './protocol.ts';
import { addRemarks, type Remarks, readRemarks } from './remarks.ts';
import { unjudged } from './source-messages.ts';

export interface Job
  extends Pick<Request, 'targets' | 'paths' | 'exclude' | 'noImport' | 'literals' | 'choices'> {
  readonly interpreter: Interpreter;
  /** The seconds that one step may take. */
  readonly timeout: number;
  readonly keepGoing: boolean;
  readonly added?: readonly string[];
  /** As the user typed them. */
  readonly assume?: readonly string[];
  readonly attributes?: Request['attributes'];
}

export interface Description {
  readonly enums: PythonEnum[];
  readonly findings: Finding[];
  /** The targets' modules, whether they loaded or not. */
  readonly modules: string[];
  /** The files that the result depends on. */
  readonly files: string[];
  readonly passed: PassedOver[];
  /** The tests and migrations among the modules. */
  readonly asides: Set<string>;
  /** By the name of a package in a source root, what its longer name starts with, such as `src.`. */
  readonly prefixes: Map<string, string>;
}

/** A statement may take this share of a module's time, so that a module survives a few that loop. */
const STATEMENT_SHARE = 1 / 12;

/** How many other orders of import are tried, when a circle of imports loses an enum. */
const MOST_ORDERS = 3;

/** Has Python import the targets and describe their enums. */
export async function describe(job: Job, onStep: (step: Step) => void): Promise<Description> {
  const { interpreter, targets, paths, exclude, noImport, literals, timeout } = job;
  const avoid: string[] = [];
  const first: string[] = [];
  const fixed = {
    oldest: OLDEST_PYTHON,
    ...{ targets, paths, exclude, noImport, literals, choices: job.choices },
    added: job.added ?? [],
    assume: readAssumptions(job.assume ?? []),
    attributes: job.attributes ?? null,
    statementSeconds: Math.max(2, Math.round(timeout * STATEMENT_SHARE)),
  };
  // A run that goes on leaves enums out of the file, so it names every one.
  const limit = job.keepGoing ? Number.POSITIVE_INFINITY : 4;
  const carriedOver: Finding[] = [];
  let djangoSettings: string | undefined;
  // A module that ends the interpreter hides all that come after it, so they get another attempt.
  for (;;) {
    const description: Description = {
      enums: [],
      findings: [],
      modules: [],
      files: [],
      passed: [],
      asides: new Set(),
      prefixes: new Map(),
    };
    const { enums, findings, modules, files } = description;
    const remarks = new Map<string, Remarks>();
    const problems: PythonProblem[] = [];
    let unused: string[] | undefined;
    let unreadNames: string[] = [];
    let step: Step | undefined;
    const request = { ...fixed, djangoSettings, avoid, first };
    const ending = await attempt(interpreter, request, timeout, (message) => {
      switch (message.type) {
        case 'step':
          step = message;
          if (step.verb === 'import') modules.push(step.name);
          if (step.isAside) description.asides.add(step.name);
          onStep(step);
          break;
        case 'roots':
          for (const [top, longer] of Object.entries(message.longerNames))
            description.prefixes.set(top, longer.slice(0, -top.length));
          break;
        case 'source':
          remarks.set(message.module, readRemarks(message.text));
          break;
        case 'enum':
          addRemarks(message, remarks.get(message.module));
          enums.push(message);
          break;
        case 'passed':
          description.passed.push(message);
          break;
        case 'problem':
          problems.push(message);
          break;
        case 'django':
          findings.push(say.djangoSettings(message.settings));
          break;
        case 'unjudged':
          findings.push(unjudged(message.names, limit));
          break;
        case 'again':
          djangoSettings = message.djangoSettings;
          carriedOver.push(...findings);
          break;
        case 'done':
          files.push(...message.files);
          ({ unused, unread: unreadNames } = message);
      }
    });
    if (djangoSettings !== request.djangoSettings) continue;
    const circle = circleIn(problems, first);
    if (circle && first.unshift(circle) <= MOST_ORDERS) continue;
    findings.unshift(...carriedOver);
    const isAside = asideTest(description);
    findings.push(...findingsOf(problems, { python: interpreter.name, isAside, limit }));
    const isExcused = findings.some(({ level }) => level !== 'note');
    // A pattern may be meant for something in a module that did not import.
    if (unused && !isExcused) findings.push(...unused.map(say.unusedPattern));
    // Django's real settings are read in ways that --assume does not see.
    findings.push(...unreadNames.map((name) => unread(name, isExcused || !noImport)));
    if (ending.how === 'done') return description;
    if (!step) {
      const version = ending.how === 'ended' && outdatedVersion(interpreter);
      const { name } = interpreter;
      throw new Refusal(version ? say.tooOld(name, version) : say.notStarted(name, ending));
    }
    const finding = softened(say.interrupted(step, ending, timeout), isAside);
    // Each further hang would cost the whole timeout again.
    if (
      finding.level === 'error' ||
      avoid.includes(step.name) ||
      (ending.how === 'hung' && finding.level === 'gap' && !job.keepGoing)
    ) {
      return { ...description, enums: [], findings: [...findings, finding], passed: [] };
    }
    carriedOver.push(finding);
    avoid.push(step.name);
  }
}

// Asked apart, because a Python that is old enough cannot even parse the script.
function outdatedVersion({ command }: Interpreter): string | undefined {
  const { stdout, stderr } = spawnSync(command, ['--version'], { encoding: 'utf8', timeout: 5000 });
  const [, version, major, minor] = /^Python ((\d+)\.(\d+)\S*)/.exec(stdout + stderr) ?? [];
  const order = Number(major) - OLDEST_PYTHON[0] || Number(minor) - OLDEST_PYTHON[1];
  return order < 0 ? version : undefined;
}
