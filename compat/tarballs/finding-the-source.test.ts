// From a user's program to our code, in an editor and in a stack trace.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../../harness/project.ts';
import { tarballs } from '../../harness/tarballs.ts';
import { LIBRARIES, ROOT } from '../../scripts/packages.js';

const app = project();
beforeAll(() => void app.install(...tarballs(...LIBRARIES.map(({ name }) => name))));

// Go to definition is asked for after each `$`.
const USES = `
  import { createCodec } from '@pyenum/builtins';
  import { Enum } from '@pyenum/enum-core';
  import { Flag } from '@pyenum/enum-flags';
  import { HTTPStatus } from '@pyenum/http-status';
  import { NamedConstant } from '@pyenum/named-constant';
  import { NamedTuple } from '@pyenum/named-tuple';
  const Color = $Enum('Color', { RED: 1 });
  Color.$parse('red').$match({ RED: () => 1 });
  [Color.$names, Color.$fromName('RED').$name, Color.RED.$value];
  const Perm = $Flag('Perm', 'R W');
  Perm.R.$or(Perm.$all).$has(Perm.W);
  [HTTPStatus.$nearest(499).$phrase, HTTPStatus.OK.$isSuccess];
  $NamedTuple('Point', 'x y').$make([1, 2]).$replace({ x: 3 });
  $NamedConstant('Db', { PORT: 1 }).$fromName('PORT');
  $createCodec({ Color }).$stringify(Color.RED);`;

describe.for(['mts', 'cts'])('go to definition, from a .%s file', (extension) => {
  const file = join(app.folder, `main.${extension}`);
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      module: ts.ModuleKind.NodeNext,
      strict: true,
      lib: ['lib.es2022.d.ts'],
      types: [],
    }),
    getCurrentDirectory: () => app.folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : readFileSync(name, 'utf8')),
  });

  function isDocumented({ fileName, textSpan }) {
    const nameAt = (node) =>
      ts.forEachChild(node, (child) => child.end > textSpan.start && nameAt(child)) || node;
    const { parent } = nameAt(service.getProgram().getSourceFile(fileName));
    return (
      fileName.includes('/node_modules/@pyenum/') && ts.getJSDocCommentsAndTags(parent).length > 0
    );
  }

  /** The marked names that lead to no documented declaration of an installed package. */
  function undocumented(marked) {
    text = marked.replaceAll('$', '');
    const leadsToDocs = ({ index }, earlier) =>
      service.getDefinitionAtPosition(file, index - earlier)?.some(isDocumented);
    return [...marked.matchAll(/\$(\w+)/g)]
      .filter((...mark) => !leadsToDocs(...mark))
      .map(([, name]) => name);
  }

  test.for(LIBRARIES.flatMap(({ entries }) => entries))(
    'lands on documentation for each export of %s',
    (entry) => {
      undocumented(`import '@pyenum/${entry}';`);
      const checker = service.getProgram().getTypeChecker();
      const [{ moduleSpecifier }] = service.getProgram().getSourceFile(file).statements;
      const names = checker
        .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
        .map(({ name }) => `$${name}`);
      expect(names).not.toEqual([]);
      expect(undocumented(`import type { ${names} } from '@pyenum/${entry}';`)).toEqual([]);
    },
  );

  test('lands on documentation for calls, statics and the properties of members', () => {
    expect(undocumented(`${USES} $Color;`)).toEqual(['Color']);
    expect(service.getSemanticDiagnostics(file)).toEqual([]);
  });
});

describe.for([
  ['import', 'mjs'],
  ['require', 'cjs'],
])('a stack trace, by %s', ([way, extension]) => {
  /** The file of ours that a call's error was made in, and that line of the checkout. */
  function thrownAt(name, call) {
    const load = `${way === 'import' ? 'await import' : 'require'}('@pyenum/${name}')`;
    const script = `throw.${extension}`;
    app.write({
      [script]: `const api = ${load}; (async () => ${call})().catch(({ stack }) => console.log(stack));`,
    });
    const stack = app.output(
      'node',
      '--enable-source-maps',
      '--no-experimental-require-module',
      script,
    );
    const [, path, line] = /([^\s(]*\/@pyenum\/[^:]*):(\d+):\d+/.exec(stack);
    const source = relative(join(app.folder, 'node_modules/@pyenum'), path);
    return [source, readFileSync(join(ROOT, 'packages', source), 'utf8').split('\n')[line - 1]];
  }

  test.for([
    ['builtins', "api.format(1, 'q')"],
    ['enum-core', "api.Enum('Color', 'RED')(2)"],
    ['enum-flags', "api.Flag('Perm', 'R W')(8)"],
    ['named-constant', "api.NamedConstant('Db', {})(1)"],
    ['named-tuple', "api.NamedTuple('Point', 'x y')(1)"],
  ])('names the line of %s that made the error', ([name, call]) => {
    const [source, line] = thrownAt(name, call);
    expect(source).toMatch(new RegExp(`^${name}/src/.*\\.ts$`));
    expect(line).toMatch(/new \w*Error\(/);
  });

  // Its bundle is wrapped after the map is made.
  test('names the line of conformance that made the call', () => {
    const call = 'api.runCase({ get notApplicable() { throw new Error(); } }, {})';
    expect(thrownAt('conformance', call)).toEqual([
      'conformance/src/run.ts',
      expect.stringContaining('notApplicable'),
    ]);
  });
});
