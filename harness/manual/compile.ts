import { readFileSync } from 'node:fs';
import { ROOT } from '../../scripts/packages.js';
import { ts } from '../typescript.ts';

const { options } = ts.convertCompilerOptionsFromJson(
  {
    target: 'es2022',
    lib: ['es2023'],
    module: 'nodenext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    verbatimModuleSyntax: true,
    rewriteRelativeImportExtensions: true,
  },
  ROOT,
);

// An augmentation holds for a whole program, so it would change what other blocks may say.
const NEEDS_OWN_PROGRAM = /\bdeclare (module|global)\b|(from|import) '\.\//;

const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map();
host.getSourceFile = (file, ...rest) => {
  if (!parsed.has(file)) parsed.set(file, parse(file, ...rest));
  return parsed.get(file);
};

/** The compiler's complaints about each file. */
export function typeErrors(files) {
  const apart = files.filter((file) => NEEDS_OWN_PROGRAM.test(readFileSync(file, 'utf8')));
  const groups = [files.filter((file) => !apart.includes(file)), ...apart.map((file) => [file])];
  const errors = new Map();
  for (const group of groups) {
    const program = ts.createProgram(group, options, host);
    for (const file of group) {
      const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
      errors.set(file, ts.formatDiagnostics(diagnostics, host));
    }
  }
  return errors;
}

/** The code without its types, as an ES module or as CommonJS. */
export function toJavaScript(code, module = 'esnext') {
  const compilerOptions = { target: 'es2022', module, rewriteRelativeImportExtensions: true };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}
