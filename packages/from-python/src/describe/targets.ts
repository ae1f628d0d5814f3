import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Refusal } from '../finding.ts';
import type { Target } from './protocol.ts';

const DOTTED = /^[\p{XIDC}-]+(\.[\p{XIDC}-]+)*$/u;

/** What a path is. One that cannot be looked at counts as absent. */
export function kindOfPath(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** Reads a target. For a file or a folder, `root` is where Python must look to import it. */
export function readTarget(text: string, base: string): Target & { root?: string } {
  const [, place = text, path] = /^(.+):([\p{XIDC}.]+)$/u.exec(text) ?? [];
  const isPath = /[/\\]|\.py$/.test(place) || /^\.\.?$/.test(place);
  if (!isPath && !DOTTED.test(place)) {
    throw new Refusal(`'${text}' is no target. Name a module, module:Class, or a .py file.`);
  }
  const near = resolve(base, place);
  const isFolder = !path && (isPath || !place.includes('.')) && kindOfPath(near) === 'folder';
  const found = isPath ? locate(text, near) : { module: place, deep: true };
  if (found.module.split('.').includes('__main__')) {
    throw new Refusal(
      `${text} is a program, which would run if it were imported. Move its enums to a module.`,
    );
  }
  return { text, ...found, ...(isFolder && { folder: near }), ...(path && { path, deep: false }) };
}

function locate(
  text: string,
  path: string,
): Pick<Target, 'module' | 'deep' | 'file'> & { root: string } {
  const kind = kindOfPath(path);
  if (!kind) throw new Refusal(`There is no file ${path}. Check the target '${text}'.`);
  if (kind === 'file' && !path.endsWith('.py')) {
    throw new Refusal(`${text} is not a Python file. Name a module, module:Class, or a .py file.`);
  }
  const names = [kind === 'file' ? basename(path, '.py') : basename(path)];
  let root = dirname(path);
  // Inside a package, the file is imported as part of it, so that its relative imports work.
  while (root !== dirname(root) && kindOfPath(join(root, '__init__.py'))) {
    names.unshift(basename(root));
    root = dirname(root);
  }
  if (names.at(-1) === '__init__') names.pop();
  // A checkout may have any name. Python takes a folder with such a name for a source root.
  if (kind === 'folder' && !kindOfPath(join(path, '__init__.py')) && names.length === 1) {
    names[0] = basename(path).replaceAll('.', '_') || '_';
  }
  const bad = names.find((name) => !name || name.includes('.'));
  if (bad !== undefined) {
    throw new Refusal(`Python cannot import ${text}, as '${bad}' is no module's name. Rename it.`);
  }
  const file = kind === 'file' ? path : join(path, '__init__.py');
  return {
    module: names.join('.'),
    deep: kind === 'folder',
    root,
    ...(kindOfPath(file) && { file }),
  };
}
