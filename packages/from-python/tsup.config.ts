import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { main: 'src/main.ts', 'in-pyodide': 'src/describe/in-pyodide.ts' },
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
  sourcemap: true,
  clean: true,
});
