import { spawnSync } from 'node:child_process';
import { type Finding, Refusal } from '../finding.ts';
import { attempt } from './attempt.ts';
import type { Interpreter } from './interpreter.ts';
import * as say from './messages.ts';
import { findingsOf } from './problems.ts';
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
}

export interface Description {
  readonly enums: PythonEnum[];
  readonly findings: Finding[];
  /** The targets' modules, whether they loaded or not. */
  readonly modules: string[];
  /** The files that the result depends on. */
  readonly files: string[];
  readonly passed: PassedOver[];
}

/** Has Python import the targets and describe their enums. */
export async function describe(job: Job, onStep: (step: Step) => void): Promise<Description> {
  const { interpreter, targets, paths, exclude, noImport, literals, timeout } = job;
  const avoid: string[] = [];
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
    };
    const { enums, findings, modules, files } = description;
    const remarks = new Map<string, Remarks>();
    const problems: PythonProblem[] = [];
    let unused: string[] | undefined;
    let step: Step | undefined;
    const asked = { targets, paths, exclude, noImport, literals, djangoSettings, avoid };
    const request = { oldest: OLDEST_PYTHON, choices: job.choices, ...asked };
    const ending = await attempt(interpreter, request, timeout, (message) => {
      switch (message.type) {
        case 'step':
          step = message;
          if (step.verb === 'import') modules.push(step.name);
          onStep(step);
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
          findings.push(unjudged(message.names));
          break;
        case 'again':
          djangoSettings = message.djangoSettings;
          carriedOver.push(...findings);
          break;
        case 'done':
          files.push(...message.files);
          unused = message.unused;
      }
    });
    if (djangoSettings !== request.djangoSettings) continue;
    findings.unshift(...carriedOver);
    findings.push(...findingsOf(problems, interpreter.name));
    // A pattern may be meant for something in a module that did not import.
    if (unused && findings.every(({ level }) => level === 'note')) {
      findings.push(...unused.map(say.unusedPattern));
    }
    if (ending.how === 'done') return description;
    if (!step) {
      const version = ending.how === 'ended' && outdatedVersion(interpreter);
      const { name } = interpreter;
      throw new Refusal(version ? say.tooOld(name, version) : say.notStarted(name, ending));
    }
    const finding = say.interrupted(step, ending, timeout);
    // Each further hang would cost the whole timeout again.
    if (
      finding.level === 'error' ||
      avoid.includes(step.name) ||
      (ending.how === 'hung' && !job.keepGoing)
    ) {
      return { enums: [], findings: [...findings, finding], modules, files, passed: [] };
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
