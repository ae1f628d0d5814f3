import { createRequire } from 'node:module';

/** The compiler. An `import` of it takes three times as long, as Node first scans it for exports. */
export const ts = createRequire(import.meta.url)('typescript');
