import { createRequire } from 'node:module';
import { join } from 'node:path';

// Loaded on first use, as most tests that make a project compile nothing.
const require = createRequire(import.meta.url);

/**
 * Compiles the project in a folder, and gives the exit code and report that `tsc` would. It runs in
 * this process, since a new one spends more on warming up than on compiling.
 */
export function tsc(folder) {
  const ts = require('typescript');
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
  const program = ts.createProgram(fileNames, options, host, undefined, errors);
  const diagnostics = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  return { status: Math.sign(diagnostics.length), stdout: ts.formatDiagnostics(diagnostics, host) };
}
