import { chromium } from 'playwright-core';
import { findChromium } from './programs.js';
import { fromDebian } from './provide.js';

/** Starts a browser that reaches loopback only. */
export function launchChromium(...flags) {
  if (!findChromium()) fromDebian(['chromium'], 'Install Chromium, or set CHROMIUM to its path.');
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...flags,
    ],
  });
}
