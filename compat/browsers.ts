// Opens a page on loopback in each browser. Firefox and WebKit take the page's server for their
// proxy, and it forwards nothing, so they reach no other host.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from './chromium.ts';
import { findFirefox, findWebKit, onPath } from './programs.js';
import { fromDebian } from './provide.js';

/** Starts a browser in an empty home. `ended` rejects if it stops of its own accord. */
function start(commandIn) {
  const home = mkdtempSync(join(tmpdir(), 'pyenum-browser-'));
  const [command, ...args] = commandIn(home);
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8' };
  // In a group of its own, so that its helper processes can be stopped with it.
  const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'ignore', 'pipe'] });
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  const closed = once(child, 'close');
  return {
    ended: closed.then(() => Promise.reject(new Error(`${command} stopped:\n${complaints}`))),
    async close() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
      await closed;
      rmSync(home, { recursive: true, maxRetries: 10 });
    },
  };
}

async function inChromium(url) {
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(url.href, { waitUntil: 'commit' });
  return {
    ended: once(page, 'crash').then(() => Promise.reject(new Error('the page crashed'))),
    close: () => browser.close(),
  };
}

function inFirefox(url) {
  if (!findFirefox()) fromDebian(['firefox-esr'], 'Install Firefox, or set FIREFOX to its path.');
  const preferences = Object.entries({
    'network.proxy.type': 1,
    'network.proxy.http': url.hostname,
    'network.proxy.http_port': Number(url.port),
    'network.proxy.ssl': url.hostname,
    'network.proxy.ssl_port': Number(url.port),
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'dom.max_script_run_time': 0,
  }).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  return start((home) => {
    writeFileSync(join(home, 'user.js'), preferences.join(''));
    return [findFirefox(), '--headless', '--no-remote', '--profile', home, url.href];
  });
}

function inWebKit(url) {
  if (!findWebKit() || !onPath('xvfb-run') || !onPath('xauth')) {
    const remedy = "Install xvfb-run and WebKitGTK, and set WEBKIT to its MiniBrowser's path.";
    fromDebian(['webkit2gtk-driver', 'xvfb', 'xauth'], remedy);
  }
  const proxy = [`--proxy=${url.origin}`, `--ignore-host=${url.hostname}`];
  return start(() => ['xvfb-run', '--auto-servernum', findWebKit(), ...proxy, url.href]);
}

export const BROWSERS = { Chromium: inChromium, Firefox: inFirefox, WebKit: inWebKit };
