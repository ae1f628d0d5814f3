// The kinds of file that hold TypeScript, and the code that each has.

import type { ParserPlugin } from '@babel/parser';

const COMPONENT = /\.(vue|svelte)$/;
const SCRIPT = /^[ \t]*<script\b((?:"[^"]*"|'[^']*'|[^"'>])*)>([\s\S]*?)<\/script\s*>/gm;
/** What code generators write at the top of a file. A comment on "auto-generated ids" is not among it. */
const GENERATED = [
  /@generated\b/,
  /\b(?:file|code)(?: is| was| has been)? (?:auto[- ]?|automatically )?generated\b/i,
  /^[ \t/*!]*(?:auto[- ]?|automatically )?generated (?:by|from|using|with|file|code)\b/im,
  /\bAUTO[- ]?GENERATED\b|\bDO NOT EDIT\b/,
];

/** A stretch of TypeScript in a file. */
export interface Script {
  readonly code: string;
  readonly startLine: number;
  readonly plugins: ParserPlugin[];
}

export const isTypeScript = (path: string): boolean =>
  /\.([cm]?ts|tsx)$/.test(path) || COMPONENT.test(path);

/** Whether a file is a test or a story, whose lists are mostly examples and not copies. */
export const isSample = (path: string): boolean => /\.(test|spec|stories)\.\w+$/.test(path);

/** Whether the comments at the top of a file say that a program wrote it. */
export function isGenerated(text: string): boolean {
  const head = [...text.matchAll(/\s*((?:\/\/|#!).*|\/\*[\s\S]*?\*\/)/gy)];
  return head.some(([, comment = '']) => GENERATED.some((mark) => mark.test(comment)));
}

function pluginsFor(name: string): ParserPlugin[] {
  return [
    ['typescript', { dts: /\.d\.[cm]?ts$/.test(name) }],
    // Outside .tsx, `<const>[1]` is an assertion and not an element.
    ...(name.endsWith('tsx') ? (['jsx'] as const) : []),
    'decorators',
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
  ];
}

/** The whole of a TypeScript file, or the `<script lang="ts">` blocks of a Vue or Svelte component. */
export function scriptsIn(path: string, text: string): Script[] {
  if (!COMPONENT.test(path)) return [{ code: text, startLine: 1, plugins: pluginsFor(path) }];
  return [...text.matchAll(SCRIPT)].flatMap(({ 1: attributes = '', 2: code = '', index }) => {
    const language = /\blang\s*=\s*["']?(tsx?|typescript)\b/.exec(attributes)?.[1];
    if (!language) return [];
    const startLine = (text.slice(0, index) + attributes).split(/\r\n?|\n/).length;
    return { code, startLine, plugins: pluginsFor(language) };
  });
}
