// Tells an edit from a file that the imported code writes, which must not start run after run.

import { readFileSync, statSync } from 'node:fs';

/** Someone who types may save during one run, or two. Only a program does so during each. */
const MOST_RUNS_IN_A_ROW = 3;

function look(path: string): { content?: string; at: number } {
  try {
    return { at: statSync(path).ctimeMs, content: readFileSync(path, 'latin1') };
  } catch {
    return { at: 0 };
  }
}

export class Reruns {
  private readonly touched = new Map<string, number>();
  private readonly contents = new Map<string, string | undefined>();
  private readonly generated = new Set<string>();
  private ended = 0;
  /** How many runs in a row have been started by a change during the run before. */
  streak = 0;

  noteChange(path: string, isNew: boolean): void {
    if (isNew && !this.contents.has(path)) this.contents.set(path, undefined);
    this.touched.set(path, Date.now());
  }

  noteEnd(): void {
    this.ended = Date.now();
  }

  get hasChanges(): boolean {
    return this.touched.size > 0;
  }

  /** Whether the changes call for a run. `onGivingUp` is told of files that never come to rest. */
  areCalledFor(onGivingUp: (paths: string[]) => void): boolean {
    const during: string[] = [];
    let isEdited = false;
    for (const [path, noticed] of this.touched) {
      const { content, at } = look(path);
      if (this.contents.has(path) && this.contents.get(path) === content) continue;
      this.contents.set(path, content);
      if ((at || noticed) > this.ended + 1) isEdited = true;
      else if (!this.generated.has(path)) during.push(path);
    }
    this.touched.clear();
    this.streak = isEdited || !during.length ? 0 : this.streak + 1;
    if (this.streak < MOST_RUNS_IN_A_ROW) return isEdited || during.length > 0;
    for (const path of during) this.generated.add(path);
    this.streak = 0;
    onGivingUp(during);
    return false;
  }
}
