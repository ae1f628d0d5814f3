// Installs what several of the checks in this folder need. Each installs what it alone needs.

import { chosen, findChromium, NODE_MAJOR } from './programs.js';
import { fromCondaForge, fromDebian, run } from './provide.js';

try {
  if (!findChromium()) fromDebian(['chromium'], 'Install Chromium, or set CHROMIUM to its path.');
  if (!chosen('NEWEST_NODE')) fromCondaForge('node', [`nodejs=${NODE_MAJOR}`]);
  run('npm', 'ci', '--ignore-scripts', '--prefix', import.meta.dirname);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
