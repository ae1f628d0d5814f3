// Which way imports may run. `npm run lint` refuses the others; type imports count too.

/** The folders of enum-core. Each imports only from those after it. */
const LAYERS = ['tools', 'kinds', 'definition', 'lookup', 'member', 'registry', 'types'];

const inCore = (folders) => `^packages/enum-core/src/(${folders.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circle', {}, { circular: true }),
    rule(
      'stay-in-the-package',
      { path: '^(packages/[^/]+/)', pathNot: 'tsup\\.config\\.ts$' },
      { dependencyTypes: ['local'], pathNot: ['^$1', '^harness/'] },
    ),
    rule(
      'harness-is-for-tests',
      { path: '^packages/[^/]+/src/', pathNot: '\\.test\\.ts$' },
      { path: '(^|/)harness/' },
    ),
    // What both suites use lies in a harness/ folder.
    rule(
      'nothing-from-tests',
      { path: '^(compat|limits)/|(^|/)harness/' },
      { path: ['^tests/', '^packages/[^/]+/tests/'] },
    ),
    rule('nothing-from-compat', { pathNot: '^compat/' }, { path: '^compat/' }),
    rule('nothing-from-limits', { pathNot: '^limits/' }, { path: '^limits/' }),
    rule('nothing-from-bench', { pathNot: '^bench/' }, { path: '^bench/' }),
    rule(
      'internal-stands-alone',
      { path: '^packages/internal/' },
      { pathNot: '^packages/internal/' },
    ),
    ...LAYERS.slice(1).map((layer, index) =>
      rule(
        'one-direction',
        { path: inCore([layer]), pathNot: '\\.test(-d)?\\.ts$' },
        { path: inCore(LAYERS.slice(0, index + 1)) },
      ),
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    exclude: { path: '/\\.(programs|docs-)' },
    doNotFollow: { path: 'node_modules|/dist/' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
