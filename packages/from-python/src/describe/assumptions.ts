// The settings and environment variables that `--assume` gives.

import { type Finding, Refusal } from '../finding.ts';
import type { Request } from './protocol.ts';

/** Reads each `settings.NAME=JSON` and `env.NAME=TEXT`. Without `=`, the name is taken as not set. */
export function readAssumptions(given: readonly string[]): Request['assume'] {
  const found = { settings: new Map<string, string | null>(), env: new Map() };
  for (const text of given) {
    const [, kind, name = '', value] =
      /^(settings|env)\.([^=\s\0]+)(?:=([^\0]*))?$/.exec(text) ?? [];
    if (!kind) {
      throw new Refusal(
        `--assume '${text}' is not understood. Write settings.NAME=JSON or env.NAME=TEXT.`,
      );
    }
    if (kind === 'settings' && value !== undefined) checkJson(name, value);
    found[kind as keyof typeof found].set(name, value ?? null);
  }
  return { settings: Object.fromEntries(found.settings), env: Object.fromEntries(found.env) };
}

function checkJson(name: string, value: string): void {
  try {
    JSON.parse(value);
  } catch {
    throw new Refusal(
      `--assume gives settings.${name} the value ${value}, which is not JSON. Text needs double quotes, which a shell must pass on, as in 'settings.${name}="text"'. True is true, and None is null.`,
    );
  }
}

/** `isExcused` says that the code which reads it may not have been reached. */
export const unread = (name: string, isExcused: boolean): Finding => ({
  level: isExcused ? 'note' : 'error',
  text: `--assume ${name} matches nothing that the code reads. Mend its name, or drop it.`,
});
