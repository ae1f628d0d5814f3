#!/usr/bin/env node
// Kept out of dist, because npm links a command only if its file exists at install time.
import { existsSync } from 'node:fs';

const main = new URL('../dist/main.js', import.meta.url);
if (existsSync(main)) {
  await import(main);
} else {
  console.error('pyenum-from-python: the command is not built: run `npm run build`');
  process.exitCode = 2;
}
