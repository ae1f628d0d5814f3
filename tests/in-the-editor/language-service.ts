import { join } from 'node:path';
import { ts } from '../../harness/typescript.ts';
import { ROOT } from '../../scripts/packages.js';

const SETTINGS = {
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  strict: true,
  skipLibCheck: true,
  declaration: true,
};
const registry = ts.createDocumentRegistry();
let opened = 0;

/**
 * Opens a file as an editor does, beside the built packages. A place in it is given as the text
 * around it, with `|` for the cursor: `'Color.|RED'`.
 */
export const open = (text, settings) => openTogether([text], settings)[0];

/** Opens several modules as one project, so that the compiler studies the packages' types once. */
export function openTogether(texts, settings = {}) {
  const files = new Map(
    texts.map((text) => [join(ROOT, `opened-${opened++}.ts`).replaceAll('\\', '/'), text]),
  );
  const { options } = ts.convertCompilerOptionsFromJson({ ...SETTINGS, ...settings }, ROOT);
  const readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const host = {
    getScriptFileNames: () => [...files.keys()],
    // Nothing is edited, so the service need not look at each file again before each question.
    getProjectVersion: () => '1',
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ''),
    getCurrentDirectory: () => ROOT,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => files.has(name) || ts.sys.fileExists(name),
    readFile,
  };
  const service = ts.createLanguageService(host, registry);
  return [...files].map(([file, text]) => editorOf(service, file, text));
}

function editorOf(service, file, text) {
  function at(place) {
    const start = text.indexOf(place.replace('|', ''));
    if (start < 0) throw new Error(`The file has no ${place}`);
    return start + place.indexOf('|');
  }
  const lineAt = (start) => text.split('\n')[text.slice(0, start).split('\n').length - 1].trim();
  const described = ({ start, code, messageText }) => ({
    line: lineAt(start),
    code,
    message: ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0],
  });
  const linesOf = (found = []) =>
    found.map(({ fileName, textSpan }) => (fileName === file ? lineAt(textSpan.start) : fileName));
  const info = (place) => service.getQuickInfoAtPosition(file, at(place));

  return {
    /** Each error's line of code, its number and the first line of its message. */
    errors: () =>
      [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
        described,
      ),
    tooltip: (place) => ts.displayPartsToString(info(place).displayParts).replace(/\s+/g, ' '),
    comment: (place) => ts.displayPartsToString(info(place).documentation),
    definitions: (place) => linesOf(service.getDefinitionAtPosition(file, at(place))),
    references: (place) => linesOf(service.getReferencesAtPosition(file, at(place))),
    parameters: (place) =>
      service
        .getSignatureHelpItems(file, at(place), {})
        .items[0].parameters.map(({ name }) => name),
    completions: (place) =>
      service.getCompletionsAtPosition(file, at(place), {}).entries.map(({ name }) => name),
    struckOut: () =>
      service
        .getSuggestionDiagnostics(file)
        .filter(({ reportsDeprecated }) => reportsDeprecated)
        .map(({ start }) => lineAt(start)),
    declarations: () => service.getEmitOutput(file, true, true).outputFiles[0].text,
    /** The file's text after a rename. */
    renamed: (place, name) =>
      service
        .findRenameLocations(file, at(place), false, false, {})
        .map(({ textSpan }) => textSpan)
        .sort((a, b) => b.start - a.start)
        .reduce(
          (code, span) => code.slice(0, span.start) + name + code.slice(ts.textSpanEnd(span)),
          text,
        ),
  };
}
