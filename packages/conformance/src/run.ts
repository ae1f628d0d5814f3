import { createApi, type Stop } from './api.ts';
import type { Body } from './case.ts';
import { createExpect } from './expect.ts';
import { EXPORTS } from './exports.ts';
import { bodyOf, type Case } from './ledger.ts';
import { messages } from './messages.ts';
import type { Packages } from './packages.ts';
import { show } from './show.ts';

/**
 * How a case ended.
 *
 * @example
 * const status: Status = (await runCase(item, packages)).status;
 */
export type Status = 'passed' | 'failed' | 'skipped' | 'notApplicable';

/**
 * A case and how it ended.
 *
 * @example
 * const { id, status, reason }: Result = await runCase(item, packages);
 */
export interface Result extends Omit<Case, 'notApplicable'> {
  readonly status: Status;
  /** Why it did not pass. */
  readonly reason?: string;
  readonly expected?: string;
  readonly actual?: string;
  /** For a failure: all of the above in an error that a test can throw. */
  readonly error?: Error;
}

type Outcome = Omit<Result, keyof Case>;

/**
 * Runs one case on the given modules. A failure is a result, not a rejection.
 *
 * @example
 * const { error } = await runCase(item, { builtins, 'enum-core': core });
 * if (error) throw error;
 */
export async function runCase(item: Case, packages: Packages): Promise<Result> {
  const body = bodyOf(item);
  if (!body && !item?.notApplicable) throw new TypeError(messages.notACase(show(item)));
  checkPackages(packages);
  const { notApplicable: reason, ...facts } = item;
  if (!body) return { ...facts, status: 'notApplicable', reason };
  if (packages[item.package]) return { ...facts, ...(await runBody(body, item, packages)) };
  return { ...facts, status: 'skipped', reason: messages.absent(item.package) };
}

function checkPackages(packages: Packages): void {
  if (Object(packages) !== packages) throw new TypeError(messages.notPackages(show(packages)));
  for (const [name, module] of Object.entries(packages)) {
    if (!Object.hasOwn(EXPORTS, name)) {
      throw new TypeError(messages.unknownPackage(name, Object.keys(EXPORTS)));
    }
    if (module !== undefined && (Object(module) !== module || module instanceof Promise)) {
      throw new TypeError(messages.notAModule(name, show(module)));
    }
  }
}

async function runBody(body: Body, item: Case, packages: Packages): Promise<Outcome> {
  let checks = 0;
  // The first stop stands, even when the case or the fork catches what it throws.
  let outcome: Outcome | undefined;
  const end = (ending: Outcome, options?: ErrorOptions): Error => {
    const { status, reason, expected, actual } = ending;
    const sides = expected === undefined ? '' : `\nexpected: ${expected}\nactual:   ${actual}`;
    const error = new Error(`${item.id}: ${reason}${sides}`, options);
    outcome ??= status === 'failed' ? { ...ending, error } : ending;
    return error;
  };
  const stop: Stop = (status, reason) => {
    throw end({ status, reason });
  };
  const expect = createExpect((mismatch) => {
    if (mismatch) throw end({ status: 'failed', ...mismatch });
    checks++;
  });

  try {
    await body(createApi(packages, item.package, stop), expect);
  } catch (cause) {
    const sides = { expected: messages.noError, actual: show(cause) };
    end({ status: 'failed', reason: messages.threw(checks), ...sides }, { cause });
  }
  if (checks === 0) end({ status: 'failed', reason: messages.noChecks });
  return outcome ?? { status: 'passed' };
}
